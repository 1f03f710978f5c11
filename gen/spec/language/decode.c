#include "spec/language/decode.h"

enum { BYTE_ORDER_MARK = 0xfeff, REPLACEMENT = 0xfffd, SURROGATES = 0xd800 };

static const struct {
    int first, last;
    char plain;
} signs[] = {{0xa0, 0xa0, ' '},     {0xb7, 0xb7, '*'},      {0xd7, 0xd7, '*'},
             {0xf7, 0xf7, '/'},     {0x85, 0x85, '\n'},     {0x2000, 0x200d, ' '},
             {0x2010, 0x2015, '-'}, {0x2028, 0x2029, '\n'}, {0x202f, 0x202f, ' '},
             {0x2212, 0x2212, '-'}, {0x2215, 0x2215, '/'},  {0x2217, 0x2219, '*'},
             {0x22c5, 0x22c5, '*'}, {0x2715, 0x2715, '*'},  {0x3000, 0x3000, ' '},
             {0xfeff, 0xfeff, ' '}, {'\v', '\r', '\n'}};

/* A byte that starts no character of UTF-8 is taken for Latin-1. */
static int next_in_utf8(const unsigned char *bytes, int length, int *at) {
    const int lead = bytes[(*at)++], more = lead > 0xf4    ? 0
                                            : lead >= 0xf0 ? 3
                                            : lead >= 0xe0 ? 2
                                                           : lead >= 0xc2;
    int code = lead & 0x3f >> more;
    for (int i = 0; i < more; i++) {
        if (*at + i == length || (bytes[*at + i] & 0xc0) != 0x80)
            return lead;
        code = code << 6 | (bytes[*at + i] & 0x3f);
    }
    *at += more;
    return !more ? lead : code < 0x80 ? REPLACEMENT : code;
}

static int next_in_utf16(const unsigned char *bytes, int length, int *at, bool big) {
    int units[2] = {REPLACEMENT, 0};
    for (int i = 0; i < 2 && *at + 2 * i + 1 < length; i++)
        units[i] = bytes[*at + 2 * i + big] | bytes[*at + 2 * i + !big] << 8;
    const bool is_pair =
        units[0] >> 10 == SURROGATES >> 10 && units[1] >> 10 == (SURROGATES >> 10) + 1;
    *at += is_pair ? 4 : 2;
    return is_pair ? 0x10000 + ((units[0] & 0x3ff) << 10 | (units[1] & 0x3ff)) : units[0];
}

static int plain_form(int code) {
    for (int i = 0; i < GFG_LENGTH(signs); i++)
        if (signs[i].first <= code && code <= signs[i].last)
            return signs[i].plain;
    const bool is_control =
        (code < ' ' && code != '\n' && code != '\t') || (code >= 0x7f && code < 0xa0);
    return is_control || code >> 11 == SURROGATES >> 11 || code > 0x10ffff ? REPLACEMENT : code;
}

gfg_ints gfg_decode_formula(gfg_text raw) {
    const unsigned char *bytes = (const unsigned char *)raw.at;
    const bool big = raw.len >= 2 && (bytes[0] == 0xfe || !bytes[0]),
               is_wide = big || (raw.len >= 2 && (bytes[0] == 0xff || !bytes[1]));
    gfg_ints out = {0};
    for (int at = 0, last = 0; at < raw.len;) {
        const int code =
            is_wide ? next_in_utf16(bytes, raw.len, &at, big) : next_in_utf8(bytes, raw.len, &at);
        if (!(code == BYTE_ORDER_MARK && !out.len) && !(code == '\n' && last == '\r'))
            GFG_PUSH(raw.ctx, out, plain_form(code));
        last = code;
    }
    if (!out.len || out.at[out.len - 1] != '\n')
        GFG_PUSH(raw.ctx, out, '\n');
    return out;
}

void gfg_append_utf8(gfg_text *out, int code) {
    static const int leads[] = {0, 0xc0, 0xe0, 0xf0};
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    for (int i = more; i >= 0; i--)
        gfg_append(out,
                   &(char){(char)(i == more ? leads[more] | code >> 6 * i
                                            : 0x80 | (code >> 6 * i & 0x3f))},
                   1);
}
