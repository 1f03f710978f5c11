#include <string.h>

#include "app/cli/cli.h"

/* Of each column that holds text. */
typedef struct {
    int curve, places;
} widths;

static void widen(widths *w, const json_t *row) {
    const json_t *places = json_object_get(row, "places");
    const char *curve = gfg_json_string(row, "curve");
    int length = -1;
    for (size_t i = 0; i < json_array_size(places); i++)
        length += snprintf(NULL, 0, ",%d", (int)json_integer_value(json_array_get(places, i)));
    w->places = GFG_MAX(w->places, length);
    w->curve = GFG_MAX(w->curve, curve ? (int)strlen(curve) : 0);
}

static void show_row(const json_t *row, char mark, widths w) {
    const char *curve = gfg_json_string(row, "curve");
    printf("%c %-*s %5d %4d %6d %6d %6d  ", mark, w.curve,
           curve ? curve : "the projective line (crt)", gfg_json_int(row, "genus"),
           gfg_json_int(row, "over"), gfg_json_int(row, "points"), gfg_json_int(row, "degree"),
           gfg_json_int(row, "rank"));
    const int length = show_list(json_object_get(row, "places"));
    printf("%*s  %s\n", GFG_MAX(w.places - length, 0), "", gfg_json_string(row, "multiplicities"));
}

void show_plan(const json_t *r) {
    const json_t *lists[] = {json_object_get(r, "curves"), json_object_get(r, "higher_genus")},
                 *line = json_object_get(r, "line");
    widths w = {25, 10};
    widen(&w, line);
    for (int l = 0; l < GFG_LENGTH(lists); l++)
        for (size_t i = 0; i < json_array_size(lists[l]); i++)
            widen(&w, json_array_get(lists[l], i));
    show_field(r);
    printf("\n\n");
    printf("  %-*s %5s %4s %6s %6s %6s  %-*s  %s\n", w.curve, "curve", "genus", "over", "points",
           "deg G", "rank", w.places, "N (places)", "U (multiplicities)");
    for (int l = 0; l < GFG_LENGTH(lists); l++)
        for (size_t i = 0; i < json_array_size(lists[l]); i++) {
            const json_t *row = json_array_get(lists[l], i);
            show_row(row, (char)(i ? ' ' : gfg_json_int(row, "genus") > 1 ? '+' : '*'), w);
        }
    if (json_is_object(line))
        show_row(line, ' ', w);
    const int genus = gfg_json_int(json_array_get(lists[0], 0), "genus");
    printf("\n");
    if (genus <= 1)
        puts(genus ? "* is the elliptic construction's choice."
                   : "No elliptic curve suits this field.");
    if (genus > 1 || json_array_size(lists[1]))
        puts("+ is the choice of higher-genus.");
}
