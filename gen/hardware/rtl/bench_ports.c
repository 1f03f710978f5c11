#include "hardware/rtl/bench_ports.h"

#include <string.h>

#include "hardware/spec.h"

/* In digits, so that it fits a line. */
enum { LONGEST_NUMBER = 64 };

static void store(gfg_text *out, const char *variable, int width, const char *hex) {
    if (width <= 4 * LONGEST_NUMBER) {
        gfg_print(out, "    %s = %d'h%s;\n", variable, width, hex);
        return;
    }
    gfg_print(out, "    %s = 0;\n", variable);
    for (int first = 0, left = (int)strlen(hex); left > 0;
         first += 4 * LONGEST_NUMBER, left -= LONGEST_NUMBER) {
        const int digits = GFG_MIN(left, LONGEST_NUMBER), bits = GFG_MIN(4 * digits, width - first);
        gfg_print(out, "    %s[%d+:%d] = %d'h%.*s;\n", variable, first, bits, bits, digits,
                  hex + left - digits);
    }
}

int gfg_store_vectors(gfg_text *out, const gfg_interface *face, int width, const char *vectors) {
    const gfg_named_port *end = face->named.at + face->named.len;
    uint8_t *bits = GFG_NEW(out->ctx, uint8_t, width);
    int count = 0;
    for (; *vectors; count++)
        for (const gfg_named_port *port = face->named.at; port < end; port++) {
            const int length = (int)strcspn(vectors, " \n");
            gfg_hex_to_wires(bits + port->first, port->width, vectors, length);
            vectors += length + 1;
            if (port + 1 < end && port[1].bus == port->bus)
                continue;
            store(out, gfg_format(out->ctx, "stored_%s[%d]", gfg_port_names[port->bus], count),
                  width, gfg_wires_hex(out->ctx, bits, port->first + port->width));
            memset(bits, 0, (size_t)width);
        }
    return count;
}

const char *gfg_take_number(const gfg_interface *face, int width) {
    gfg_text out = gfg_text_new(face->ctx);
    gfg_print(&out, "      case (numbers)\n");
    for (int i = 0; i < face->named.len; i++) {
        const gfg_named_port *port = &face->named.at[i];
        const char *bus = gfg_port_names[port->bus];
        if (port->width == width)
            gfg_print(&out, "        %d: next_%s = number[WIDTH-1:0];\n", i, bus);
        else
            gfg_print(&out,
                      "        %d: begin\n%s          next_%s[%d+:%d] = number[%d:0];\n          "
                      "too_wide = too_wide || number[WIDTH-1:%d] != 0;\n        end\n",
                      i, port->first ? "" : gfg_format(out.ctx, "          next_%s = 0;\n", bus),
                      bus, port->first, port->width, port->width - 1, port->width);
    }
    gfg_print(&out, "        default: ;\n      endcase\n");
    return out.at;
}

static void show_ports(gfg_text *out, const gfg_interface *face, gfg_port bus, const char *variable,
                       int width) {
    for (const gfg_named_port *port = face->named.at; port < face->named.at + face->named.len;
         port++)
        if (port->bus == bus)
            gfg_print(out, "      $write(\" %s\");\n      show(\"=\", %s << %d >> %d, %d);\n",
                      port->name, variable, width - port->first - port->width, width - port->width,
                      (port->width + 3) / 4);
}

const char *gfg_show_mismatch(const gfg_interface *face, int width) {
    static const char *const results[] = {"expected", "got"};
    const bool has_names = gfg_hides_buses(face->named);
    gfg_text out = gfg_text_new(face->ctx);
    if (has_names)
        show_ports(&out, face, GFG_PORT_A, "x", width);
    for (int i = 0; !has_names && i + 1 < face->named.len; i++)
        gfg_print(&out, "      show(\" %s=\", %c, %d);\n", face->named.at[i].name, "xyz"[i],
                  (face->named.at[i].width + 3) / 4);
    for (int i = 0; i < GFG_LENGTH(results); i++)
        if (has_names) {
            gfg_print(&out, "      $write(\"; %s\");\n", results[i]);
            show_ports(&out, face, GFG_PORT_C, results[i], width);
        } else
            gfg_print(&out, "      show(\" %s=\", %s, %d);\n", results[i], results[i],
                      (face->named.at[face->named.len - 1].width + 3) / 4);
    return out.at;
}

const char *gfg_port_list(const gfg_interface *face, const char *separator,
                          const char *last_separator) {
    enum { ROOM = 24 };
    gfg_text out = gfg_text_new(face->ctx);
    for (int i = 0; i < face->named.len; i++) {
        const char *name = face->named.at[i].name;
        if (out.len + (int)strlen(name) > ROOM)
            return gfg_format(out.ctx, "%s%s...", i ? out.at : "", i ? separator : "");
        gfg_print(&out, "%s%s",
                  !i                        ? ""
                  : i + 1 < face->named.len ? separator
                                            : last_separator,
                  name);
    }
    return out.at;
}
