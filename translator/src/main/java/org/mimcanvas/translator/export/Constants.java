package org.mimcanvas.translator.export;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.formats.names.AsciiIds;

/** The rate constants of a model, each named after its line, so that the other tool can vary it in one place. */
final class Constants {
    private record Key(String line, double value) {}

    private final AsciiIds ids;
    private final Map<Key, String> names = new LinkedHashMap<>();

    Constants(AsciiIds ids) {
        this.ids = ids;
    }

    String of(@Nullable String line, StepKind kind, double value) {
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "The rate of line \"" + line + "\", times its number of ways, is too large to write. Lower it.");
        }
        String stem = (kind == StepKind.DISSOCIATION ? "kr" : "k") + (line == null ? "" : "_" + line);
        return names.computeIfAbsent(new Key(stem, value), key -> ids.fresh(stem));
    }

    void forEach(BiConsumer<String, Double> action) {
        names.forEach((key, name) -> action.accept(name, key.value()));
    }
}
