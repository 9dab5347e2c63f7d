/* The parts of the glass that are out of date, as a few boxes. They are sent in order. */
#include "composed.h"

struct patch patches[PATCH_ROOM];
uint8_t patch_count;

void drop_patch(uint8_t index)
{
    for (--patch_count; index < patch_count; ++index)
        patches[index] = patches[index + 1];
}

static DOT_COUNT NOT_INLINED dots_in(const struct patch *box)
{
    return (DOT_COUNT)((DOT_COUNT)(COORDINATE)(box->right - box->left) *
                       (COORDINATE)(box->bottom - box->top));
}

static void NOT_INLINED join_patch(struct patch *box, const struct patch *other)
{
    if (other->left < box->left)
        box->left = other->left;
    if (other->top < box->top)
        box->top = other->top;
    if (other->right > box->right)
        box->right = other->right;
    if (other->bottom > box->bottom)
        box->bottom = other->bottom;
}

/* Sending so many dots again costs no more than another address. */
#define DOTS_OF_ADDRESS 32

/* It joins the patch that wastes the fewest dots, if those are few or there is no room. The one that is being
 * sent is left alone, or a value that changes on each tick could keep its end from ever coming. */
static void add_patch(struct patch *box)
{
    for (;;) {
        DOT_COUNT least_waste = 0;
        uint8_t best = PATCH_ROOM;
        uint8_t index;
        for (index = 0; index < patch_count; ++index) {
            struct patch both;
            DOT_COUNT waste;
            both = patches[index];
            join_patch(&both, box);
            waste = (DOT_COUNT)(dots_in(&both) - dots_in(patches + index));
            if (waste == 0)
                return;
            waste = (DOT_COUNT)(waste - dots_in(box));
            if ((index != 0 || !is_refreshing) && (best == PATCH_ROOM || waste < least_waste)) {
                least_waste = waste;
                best = index;
            }
        }
        if (best == PATCH_ROOM || (least_waste > DOTS_OF_ADDRESS && patch_count < PATCH_ROOM))
            break;
        join_patch(box, patches + best);
        drop_patch(best);
    }
    patches[patch_count++] = *box;
}

/* The box grows to the steps of the controller, and is cut at the edges of the glass. */
void add_damage(int16_t left, int16_t top, int16_t right, int16_t bottom)
{
    struct patch box;
    if (left >= right || top >= bottom || left >= GLASS_WIDTH || top >= GLASS_HEIGHT || right <= 0 ||
        bottom <= 0)
        return;
    right = (int16_t)((right + COLUMN_STEP - 1) / COLUMN_STEP * COLUMN_STEP);
    bottom = (int16_t)((bottom + ROW_STEP - 1) & -ROW_STEP);
    box.left = (COORDINATE)(left < 0 ? 0 : left / COLUMN_STEP * COLUMN_STEP);
    box.top = (COORDINATE)(top < 0 ? 0 : top & -ROW_STEP);
    box.right = (COORDINATE)(right < GLASS_WIDTH ? right : GLASS_WIDTH);
    box.bottom = (COORDINATE)(bottom < GLASS_HEIGHT ? bottom : GLASS_HEIGHT);
    add_patch(&box);
}

void damage_box(const uint8_t *box)
{
    const int16_t x = (int16_t)flash_word(box);
    const int16_t y = (int16_t)flash_word(box + 2);
    add_damage(x, y, (int16_t)(x + flash_word(box + 4)), (int16_t)(y + flash_word(box + 6)));
}
