package org.mimcanvas.translator.formats;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.model.file.TextFiles;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.bngl.BnglImport;
import org.mimcanvas.translator.formats.importing.ImportReport;

/** Opens any file that MIMcanvas knows, and saves its own two kinds. Faults are an {@link InputException}. */
public final class Sources {
    private static final Set<String> FOREIGN = Set.of("mimml", "mimmlx", "gpml", "xml");

    /** No term starts with a brace and a quote. */
    private static final Pattern JSON = Pattern.compile("^\\s*\\{\\s*\"|\"mim-diagram\"");

    private Sources() {}

    public static Loaded read(Path file) {
        return read(TextFiles.readBytes(file), String.valueOf(file.getFileName()));
    }

    public static Loaded read(byte[] bytes, String name) {
        String extension = extension(name);
        if (FOREIGN.contains(extension) || MapImport.recognises(bytes)) {
            MapImport.Imported map = MapImport.read(bytes, name);
            return new Loaded(new Source.OfDiagram(name, map.diagram()), map.problems(), map.report());
        }
        if (!extension.equals("mim")) {
            TextFiles.Decoded decoded = TextFiles.decode(bytes, name);
            if (extension.equals("bngl") || (!extension.equals("mimc") && BnglImport.recognises(decoded.text()))) {
                BnglImport model = BnglImport.read(decoded.text(), name);
                return new Loaded(new Source.OfDiagram(name, model.diagram()), decoded.warnings(), model.report());
            }
            if (extension.equals("mimc") || !JSON.matcher(decoded.text()).find()) {
                return new Loaded(new Source.OfTerm(name, decoded.text()), decoded.warnings(), ImportReport.NONE);
            }
        }
        MimFile.Reading reading = MimFile.read(bytes, name);
        return new Loaded(new Source.OfDiagram(name, reading.diagram()), reading.problems(), ImportReport.NONE);
    }

    public static void save(Source source, Path file) {
        AtomicFile.write(
                file,
                source instanceof Source.OfDiagram drawn
                        ? MimFile.write(drawn.diagram())
                        : ((Source.OfTerm) source).text());
    }

    /** The extension that the source is saved under. */
    public static String extension(Source source) {
        return source instanceof Source.OfDiagram ? "mim" : "mimc";
    }

    /** In lower case, without its dot; empty if there is none. */
    public static String extension(Path file) {
        return extension(String.valueOf(file.getFileName()));
    }

    private static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
