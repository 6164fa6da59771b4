package org.mimcanvas.model.file;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Lettering;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Outline;

/** Reads and writes an element's appearance. */
final class AppearanceFields {
    private static final double LARGEST_Z = 1e9;

    private AppearanceFields() {}

    static Appearance read(@Nullable Fields fields) {
        if (fields == null) {
            return Appearance.USUAL;
        }
        return new Appearance(
                fields.optional("outline", v -> Values.keyword(v, Outline.class)),
                fields.optional(
                        "fill",
                        v -> Values.text(v).strip().equalsIgnoreCase(Appearance.NO_FILL)
                                ? Appearance.NO_FILL
                                : Values.color(v)),
                fields.optional("lineStyle", v -> Values.keyword(v, LineStyle.class)),
                fields.optional("lineWidth", Values::extent),
                new Lettering(
                        fields.optional("fontSize", Values::extent),
                        fields.get("bold", Values::flag, false),
                        fields.get("italic", Values::flag, false),
                        fields.get("underline", Values::flag, false),
                        fields.get("struck", Values::flag, false),
                        fields.get("font", Values::text, ""),
                        fields.get("align", v -> Values.keyword(v, Lettering.Align.class), Lettering.USUAL.align()),
                        fields.get(
                                "verticalAlign",
                                v -> Values.keyword(v, Lettering.VerticalAlign.class),
                                Lettering.USUAL.verticalAlign())),
                fields.optional("label", Values::text),
                fields.get("rotation", Values::coordinate, 0.0),
                fields.optional("z", v -> (int) Math.max(-LARGEST_Z, Math.min(LARGEST_Z, (double) Values.whole(v)))),
                fields.optional("fromHead", v -> Values.keyword(v, Head.class)),
                fields.optional("toHead", v -> Values.keyword(v, Head.class)));
    }

    static JsonObject write(Appearance look) {
        Lettering lettering = look.lettering();
        Integer z = look.z();
        return new JsonObject()
                .text("outline", keyword(look.outline()))
                .text("fill", look.fill())
                .text("lineStyle", keyword(look.lineStyle()))
                .number("lineWidth", look.lineWidth())
                .number("fontSize", lettering.size())
                .flag("bold", lettering.bold())
                .flag("italic", lettering.italic())
                .flag("underline", lettering.underline())
                .flag("struck", lettering.struck())
                .text("font", lettering.family(), "")
                .keyword("align", lettering.align(), Lettering.USUAL.align())
                .keyword("verticalAlign", lettering.verticalAlign(), Lettering.USUAL.verticalAlign())
                .text("label", look.label())
                .number("rotation", look.rotation(), 0)
                .number("z", z == null ? null : Double.valueOf(z))
                .text("fromHead", keyword(look.fromHead()))
                .text("toHead", keyword(look.toHead()));
    }

    private static @Nullable String keyword(@Nullable Enum<?> constant) {
        return constant == null ? null : Keywords.of(constant);
    }
}
