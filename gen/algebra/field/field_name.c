#include "algebra/field/field_name.h"

#include <ctype.h>
#include <string.h>

#include "algebra/field/binary.h"
#include "algebra/field/flint_compat.h"
#include "algebra/field/fq.h"
#include "algebra/field/typed.h"
#include "base/text.h"

/* From FIPS 197, SP 800-38D, RFC 8452, FIPS 186, SEC 2 and Classic McEliece. The modulus of
 * sect239k1 is not our standard one. */
const gfg_field_name gfg_field_names[] = {
    {"aes", "8,4,3,1,0", 2, 8, false, NULL},
    {"rijndael", "8,4,3,1,0", 2, 8, false, NULL},
    {"ghash", "128,7,2,1,0", 2, 128, true, NULL},
    {"gcm", "128,7,2,1,0", 2, 128, true, NULL},
    {"aes-gcm", "128,7,2,1,0", 2, 128, true, NULL},
    {"gmac", "128,7,2,1,0", 2, 128, true, NULL},
    {"polyval", "128,127,126,121,0", 2, 128, false, "montgomery"},
    {"mceliece348864", "y^64+y^3+y+z", 4096, 64, false, NULL},
    {"tower2", NULL, 2, 2, false, "tower"},
    {"tower4", NULL, 2, 4, false, "tower"},
    {"tower8", NULL, 2, 8, false, "tower"},
    {"tower16", NULL, 2, 16, false, "tower"},
    {"tower32", NULL, 2, 32, false, "tower"},
    {"tower64", NULL, 2, 64, false, "tower"},
    {"tower128", NULL, 2, 128, false, "tower"},
    {"b163", "163,7,6,3,0", 2, 163, false, NULL},
    {"k163", "163,7,6,3,0", 2, 163, false, NULL},
    {"b233", "233,74,0", 2, 233, false, NULL},
    {"k233", "233,74,0", 2, 233, false, NULL},
    {"b283", "283,12,7,5,0", 2, 283, false, NULL},
    {"k283", "283,12,7,5,0", 2, 283, false, NULL},
    {"b409", "409,87,0", 2, 409, false, NULL},
    {"k409", "409,87,0", 2, 409, false, NULL},
    {"b571", "571,10,5,2,0", 2, 571, false, NULL},
    {"k571", "571,10,5,2,0", 2, 571, false, NULL},
    {"sect113r1", "113,9,0", 2, 113, false, NULL},
    {"sect113r2", "113,9,0", 2, 113, false, NULL},
    {"sect131r1", "131,8,3,2,0", 2, 131, false, NULL},
    {"sect131r2", "131,8,3,2,0", 2, 131, false, NULL},
    {"sect163k1", "163,7,6,3,0", 2, 163, false, NULL},
    {"sect163r1", "163,7,6,3,0", 2, 163, false, NULL},
    {"sect163r2", "163,7,6,3,0", 2, 163, false, NULL},
    {"sect193r1", "193,15,0", 2, 193, false, NULL},
    {"sect193r2", "193,15,0", 2, 193, false, NULL},
    {"sect233k1", "233,74,0", 2, 233, false, NULL},
    {"sect233r1", "233,74,0", 2, 233, false, NULL},
    {"sect239k1", "239,158,0", 2, 239, false, NULL},
    {"sect283k1", "283,12,7,5,0", 2, 283, false, NULL},
    {"sect283r1", "283,12,7,5,0", 2, 283, false, NULL},
    {"sect409k1", "409,87,0", 2, 409, false, NULL},
    {"sect409r1", "409,87,0", 2, 409, false, NULL},
    {"sect571k1", "571,10,5,2,0", 2, 571, false, NULL},
    {"sect571r1", "571,10,5,2,0", 2, 571, false, NULL},
};

const int gfg_field_name_count = GFG_LENGTH(gfg_field_names);

static const gfg_field_name *find_named(gfg_ctx *ctx, const char *typed) {
    const char *name = gfg_typed_without(ctx, typed, " -_");
    gfg_skip(&name, "nist");
    for (int i = 0; i < gfg_field_name_count; i++)
        if (gfg_equal(name, gfg_typed_without(ctx, gfg_field_names[i].name, "-")))
            return &gfg_field_names[i];
    return NULL;
}

bool gfg_is_field_name(gfg_ctx *ctx, const char *text) {
    const char *at = text;
    while (isgraph((unsigned char)*at) && (unsigned char)*at < 128)
        at++;
    return at > text && !*at && find_named(ctx, gfg_typed(ctx, "the name", text));
}

static bool too_large(int q, int n) {
    if (n > GFG_MAX_FIELD_BITS)
        return true;
    fmpz_t size;
    fmpz_init_set_ui(size, (ulong)q);
    fmpz_pow_ui(size, size, (ulong)n);
    fmpz_sub_ui(size, size, 1);
    const bool large = fmpz_bits(size) > GFG_MAX_FIELD_BITS;
    fmpz_clear(size);
    return large;
}

/* A number with any brackets and spaces around it. A minus sign makes it 0, which is out of range.
 */
static int bracketed_number(const char **at) {
    *at += strspn(*at, " ({[");
    const bool negative = gfg_skip(at, "-");
    const int value = gfg_read_number(at);
    *at += strspn(*at, " )}]");
    return negative && value > 0 ? 0 : value;
}

static bool is_small_enough(int q) {
    return q <= (q & (q - 1) ? GFG_MAX_Q : 1 << GFG_MAX_BINARY_BITS);
}

static bool is_in_range(int q, int n) {
    return is_small_enough(q) && gfg_characteristic(q) && n >= 1 && !too_large(q, n);
}

/* What else a lone number may stand for: a binary field's degree, or q^n with the ^ lost. */
static const char *other_meanings(gfg_ctx *ctx, int number, bool is_bare) {
    gfg_text out = gfg_text_new(ctx);
    if (is_bare && is_in_range(2, number))
        gfg_print(&out, "\nFor GF(2^%d), write 2^%d.", number, number);
    const char *digits = gfg_format(ctx, "%d", number), *rest = digits + 1;
    const int q = digits[0] - '0', n = *rest == '0' ? 0 : gfg_read_number(&rest);
    if (!out.len && is_in_range(q, n))
        gfg_print(&out, "\nIf a copy lost the ^, write %d^%d.", q, n);
    return out.at;
}

void gfg_note_bare_size(gfg_ctx *ctx, const char *size) {
    gfg_note(ctx,
             "--field %s was read as GF(%s), the field with %s elements; for GF(2^%s), write 2^%s.",
             size, size, size, size, size);
}

static int least_factor(int number) {
    int factor = 2;
    while (number % factor)
        factor++;
    return factor;
}

static void check_size(gfg_ctx *ctx, const char *shown, int q, int n, const char *hint) {
    if (!is_small_enough(q) && (q == INT32_MAX || gfg_characteristic(q)))
        gfg_reject(ctx,
                   "the field %s is outside the range: write q^n, where the limit on q is %d, or "
                   "%d if it is a power of two, or 2^64 if it is a prime.%s",
                   shown, GFG_MAX_Q, 1 << GFG_MAX_BINARY_BITS, hint);
    if (q < 2)
        gfg_reject(
            ctx,
            "%d is not a prime power, so there is no field %s.\nTry a q such as 2, 3, 4, 5 or 7.",
            q, shown);
    if (!gfg_characteristic(q))
        gfg_reject(ctx, "%d is not a prime power, so there is no field %s: it is %d times %d.%s", q,
                   shown, least_factor(q), q / least_factor(q),
                   *hint ? hint : "\nTry a q such as 2, 3, 4, 5 or 7.");
    if (!is_in_range(q, n))
        gfg_reject(
            ctx,
            "the field %s is outside the range: n starts at 1, and the limit is 2^%d elements.",
            shown, GFG_MAX_FIELD_BITS);
}

/* A lone number is the number of elements. */
static gfg_field_name of_order(gfg_ctx *ctx, const char *shown, int order, bool is_bare) {
    const int p = order < INT32_MAX ? gfg_characteristic(order) : 0;
    gfg_field_name out = {.q = p ? p : order, .n = !p};
    for (int rest = order; p && rest > 1; rest /= p)
        out.n++;
    check_size(ctx, shown, out.q, out.n, other_meanings(ctx, order, is_bare));
    if (is_bare && is_in_range(2, order))
        gfg_note_bare_size(ctx, gfg_format(ctx, "%d", order));
    return out;
}

gfg_field_name gfg_field_name_parse(gfg_ctx *ctx, const char *text) {
    const char *at = gfg_typed(ctx, "--field", text), *shown = gfg_excerpt(ctx, text);
    const gfg_field_name *named = find_named(ctx, at);
    if (named)
        return *named;
    const bool is_bare = !gfg_skip(&at, "gf") && !gfg_skip(&at, "f");
    at += is_bare ? 0 : strspn(at, " _");
    int q = bracketed_number(&at);
    const bool has_exponent = gfg_skip(&at, "^");
    int n = has_exponent ? bracketed_number(&at) : 1;
    /* (2^4)^13 names its base field. Without brackets it would be ambiguous. */
    if (*at == '^' && at[-1] == ')' && q > 0 && n > 0) {
        at++;
        q = gfg_power(q, n);
        n = bracketed_number(&at);
    }
    if (*at || q < 0 || n < 0)
        gfg_reject(ctx,
                   "cannot read the field \"%s\".\nWrite q^n, as in 2^163 or 3^57, or a name: aes, "
                   "ghash, polyval, tower2 ... tower128, b163 ... b571, k163 ... k571, sect113r1 "
                   "... sect571r1, babybear, babybear4, koalabear4, m31, qm31, goldilocks, mlkem, "
                   "mldsa, falcon, mceliece348864.",
                   shown);
    if (!has_exponent)
        return of_order(ctx, shown, q, is_bare);
    check_size(ctx, shown, q, n, "");
    return (gfg_field_name){.q = q, .n = n};
}

int gfg_size_length(const char *size) {
    return (int)(strlen(size) - (gfg_ends_with(size, "^1") ? strlen("^1") : 0));
}

bool gfg_is_base_field(const char *size, const char *modulus) {
    return gfg_ends_with(size, "^1") && gfg_equal(modulus, "x");
}

const char *gfg_field_phrase(gfg_ctx *ctx, const char *size, const char *modulus) {
    const bool shows_modulus = modulus && !gfg_is_base_field(size, modulus);
    return gfg_format(ctx, "GF(%.*s)%s%s", gfg_size_length(size), size,
                      shows_modulus ? ", modulo " : "", shows_modulus ? modulus : "");
}
