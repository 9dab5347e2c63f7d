/* A weather station. Not a glyph: byte old[8] = {1, 2, 4, 8, 16, 8, 4, 2}; "nor { this" */
#include <LiquidCrystal.h>
#define FULL 0x1F
#define DEGREE { 6, 9, 9, 6, 0, 0, 0, 0 }

LiquidCrystal lcd(12, 10, 11, 5, 4, 3, 2); // a 16x2 display, it's {cheap}
const byte rowPins[8] = {2, 9, 4, 5, 16, 7, 8, 3};
const byte order[] = {3, 1, 4, 1, 5, 9, 2, 6};
const int thresholds[8] = {5, 10, 12, 15, 20, 22, 25, 30};
const byte daysInMonth[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
byte sensor[8] = {0x28, 0xFF, 0x64, 0x1E, 0x0F, 0x16, 0x03, 0xC4};
byte mac[] = {0xDE, 0xAD, 0xBE, 0xEF, 0xFE, 0xED};
byte digits[10] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
const char *names[] = {"North", "South", "East", "West", "Calm!"};
char line[17] = {0};

byte bell[8] = {
  B00100, // 1, 2, 3
  B01110, /* }; */
  B01110,
  B01110,
  FULL,
  (byte)0,
  1 << 2,
};
byte degree[] = DEGREE;
byte drop[8] {4, 4, 10, 10, 17, 17, 14, 0};
#if 0
byte unused[8] = {B1, B1, B1, B1, B1, B1, B1, B1};
#endif

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, bell);
  lcd.createChar(1, degree);
  lcd.createChar(2, (uint8_t *)drop);
  lcd.print("\1\2\3\4\5\6\7\10 { 1, 2 }");
}
