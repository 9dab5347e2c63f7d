/* Charts of series, on dots and in the slots of a sparkline. */
#include "drawn_parts.h"

/* This is the chart that was opened last. It is not on the stack, since the parts that follow a chart show
 * its range. */
static struct plot chart;

static struct series traces[TRACE_ROOM];

static uint8_t trace_count;

#define REFERENCE_OF_TRACE(field, index) ((field) + CHART_TRACES + 1 + 4 * (index))

static void open_chart(const uint8_t *field)
{
    uint8_t index;
    chart.low = flash_long(field + INSTRUMENT_RANGE);
    chart.high = flash_long(field + INSTRUMENT_RANGE + 4);
    chart.columns = FLASH_BYTE(field + CHART_COLUMNS);
    chart.rows = FLASH_BYTE(field + CHART_ROWS);
    chart.divisions = FLASH_BYTE(field + CHART_DIVISIONS);
    chart.flags = FLASH_BYTE(field + CHART_FLAGS);
    trace_count = FLASH_BYTE(field + CHART_TRACES);
    for (index = 0; index < trace_count; ++index)
        open_series(traces + index, REFERENCE_OF_TRACE(field, index));
#if HAS_FITTED_RANGES
    if (chart.flags & CHART_FITS_RANGE) {
        for (index = 0; index < trace_count; ++index)
            widen_range(&chart, traces + index);
        round_range(&chart);
    }
#endif
}

/* Each trace has LEVEL_ROOM of the levels. */
static void find_all_levels(uint8_t *levels, uint8_t hides_oldest)
{
    uint8_t index;
    for (index = 0; index < trace_count; ++index, levels += LEVEL_ROOM)
        find_levels(levels, &chart, traces + index, STYLE_OF_TRACE(chart.flags, index),
                    hides_oldest ? SWEEP_GAP(traces[index].length) : 0);
}

static void ink_chart(uint8_t *row, uint8_t level, const uint8_t *levels)
{
    uint8_t index;
    for (index = 0; index < trace_count; ++index, levels += LEVEL_ROOM)
        ink_levels(row, level, &chart, levels, STYLE_OF_TRACE(chart.flags, index));
    ink_grid(row, level, &chart);
}

/* A chart remembers these: its range, the levels that its traces keep within, and their counts of samples. */
#define REMEMBERED_RANGE 0
#define REMEMBERED_LEVELS 8
#define REMEMBERED_COUNTS 10

static uint8_t exchange_long(uint8_t *memory, int32_t number)
{
    const uint16_t low = (uint16_t)number;
    const uint16_t high = (uint16_t)((uint32_t)number >> 16);
    return ((exchange_word(memory, low) ^ low) | (exchange_word(memory + 2, high) ^ high)) != 0;
}

/* Widens the window by the columns that so many new samples change, if those are all in one run. It says
 * whether the samples that showed there are all still in the ring. */
static uint8_t widen_by_sweep(const struct series *trace, uint8_t style, uint16_t fresh)
{
    const uint8_t gap = SWEEP_GAP(trace->length);
    const uint16_t last = (uint16_t)(trace->next + gap + 1);
    const int16_t start = fresh >= trace->next ? 0
                                               : column_of_sample(&chart, style, trace->length,
                                                                  (uint8_t)(trace->next - fresh - 1));
    const int16_t end = fresh > trace->next || last >= trace->length
                            ? chart.columns
                            : column_of_sample(&chart, style, trace->length, (uint8_t)last) + 1;
    if (start < chart.window.start)
        chart.window.start = start;
    if (end > chart.window.end)
        chart.window.end = end < chart.columns ? end : chart.columns;
    return fresh <= gap && fresh < trace->next;
}

/* Gives the lowest level in the window, and the one just above the highest. What is filled reaches the
 * bottom.
 */
static void find_level_span(struct span *found, const uint8_t *levels)
{
    uint8_t index;
    int16_t x;
    found->start = (chart.flags & TRACE_STYLE) == TRACE_LINE ? chart.rows : 0;
    found->end = 0;
    for (index = 0; index < trace_count; ++index, levels += LEVEL_ROOM) {
        for (x = (int16_t)(chart.window.start - (chart.window.start != 0)); x < chart.window.end; ++x) {
            if (levels[x] < found->start)
                found->start = levels[x];
            if (levels[x] != NO_LEVEL && levels[x] >= found->end)
                found->end = (int16_t)(levels[x] + 1);
        }
    }
}

/* A chart that scrolls changes in every column, but only at the levels that its traces had or have. */
static void mark_chart(struct band *band, const uint8_t *field, uint8_t *levels)
{
    uint8_t *const memory = MEMORY_OF(field);
    uint8_t is_all_new = draws_whole && !is_cut_off;
    uint8_t knows_old_levels = 1;
    uint8_t index;
    struct span changed;
#if HAS_FITTED_RANGES
    is_all_new |= exchange_long(memory + REMEMBERED_RANGE, chart.low);
    is_all_new |= exchange_long(memory + REMEMBERED_RANGE + 4, chart.high);
#endif
    chart.window.start = chart.columns;
    chart.window.end = 0;
    for (index = 0; index < trace_count; ++index) {
        const uint16_t count = open_series(traces + index, REFERENCE_OF_TRACE(field, index));
        const uint16_t fresh =
            (uint16_t)(count - exchange_word(memory + REMEMBERED_COUNTS + 2 * index, count));
        if (is_all_new || (fresh != 0 && !(chart.flags & CHART_SWEEPS))) {
            chart.window.start = 0;
            chart.window.end = chart.columns;
#if HAS_SWEEPS
        } else if (fresh != 0) {
            knows_old_levels &= widen_by_sweep(traces + index, STYLE_OF_TRACE(chart.flags, index), fresh);
#endif
        }
    }
    if (chart.window.end == 0)
        return;
    find_all_levels(levels, 0);
    find_level_span(&changed, levels);
    if (!(chart.flags & CHART_SWEEPS)) {
        const uint16_t before = exchange_word(
            memory + REMEMBERED_LEVELS, (uint16_t)((uint16_t)changed.end << 8 | (uint16_t)changed.start));
        if ((before & 0xFF) < (uint16_t)changed.start)
            changed.start = (int16_t)(before & 0xFF);
        if (before >> 8 > (uint16_t)changed.end)
            changed.end = (int16_t)(before >> 8);
    }
    if (is_all_new || !knows_old_levels) {
        changed.start = 0;
        changed.end = chart.rows;
    }
    mark_changed(band, chart.window.start, (int16_t)(chart.rows - changed.end), chart.window.end,
                 (int16_t)(chart.rows - changed.start));
}

void draw_chart(const uint8_t *part)
{
    uint8_t levels[TRACE_ROOM * LEVEL_ROOM];
    uint8_t has_levels;
    struct band band;
    open_chart(TABLE_OF(part, 0));
    open_band(&band, TABLE_OF(part, 1));
    mark_chart(&band, TABLE_OF(part, 0), levels);
    has_levels = chart.window.end != 0 && !(chart.flags & CHART_SWEEPS);
    for (; next_row(&band); has_levels = 1) {
        chart.window.start = band.left;
        chart.window.end = band.right;
        if (!has_levels)
            find_all_levels(levels, 1);
        ink_chart(band.dots, (uint8_t)(chart.rows - 1 - band.y), levels);
        SEND_ROW(&band);
    }
}

/* It has the tables of a drawn number, then the chart's record, and one that is set for the high end. */
void draw_chart_limit(const uint8_t *part)
{
#if IS_COMPOSED
    open_chart(TABLE_OF(part, 4)); /* The chart itself may not lie in this strip. */
#endif
#if HAS_EDITABLE_PARTS
    blanked_digits = 0;
#endif
    draw_number(FLASH_BYTE(TABLE_OF(part, 5)) ? chart.high : chart.low, TABLE_OF(part, 0), TABLE_OF(part, 1),
                TABLE_OF(part, 2), TABLE_OF(part, 3));
}

/* Each cell of a sparkline is a part, which remembers the rows of its slot. */
void draw_spark(const uint8_t *part)
{
    const uint8_t *const cell = TABLE_OF(part, 1);
    uint8_t *const loaded = &STATE_OF(part) + 1;
    uint8_t levels[TRACE_ROOM * LEVEL_ROOM];
    uint8_t row[LEVEL_ROOM / 8 + 2];
    uint8_t differs = draws_whole || is_cut_off;
    uint8_t *dots;
    uint8_t y;
    open_chart(TABLE_OF(part, 0));
    chart.window.start = FLASH_BYTE(cell + SPARK_COLUMN);
    chart.window.end = (int16_t)(chart.window.start + CELL_WIDTH);
    dots = row + (chart.window.start >> 3);
    find_all_levels(levels, 1);
    for (y = 0; y < CELL_HEIGHT; ++y) {
        uint8_t shape;
        dots[0] = dots[1] = 0;
        ink_chart(row, (uint8_t)(FLASH_BYTE(cell + SPARK_LEVEL) - y), levels);
        shape =
            (uint8_t)((uint16_t)((uint16_t)((uint16_t)dots[0] << 8 | dots[1]) << (chart.window.start & 7)) >>
                      (16 - CELL_WIDTH));
        differs |= shape != loaded[y];
        loaded[y] = shape;
    }
    is_cut_off = differs && !AFFORDS(GLYPH_WRITES);
    if (differs && !is_cut_off)
        load_glyph_from_ram(FLASH_BYTE(cell + SPARK_SLOT), loaded);
}
