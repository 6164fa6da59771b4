package org.mimcanvas.app.panels.inspector;

import java.util.List;
import org.mimcanvas.model.diagram.Annotation;

/** Notes, literature and database ids. */
final class AnnotationFields {

    private AnnotationFields() {}

    static void text(Form<Annotation> form) {
        form.area("Notes", "", Annotation::notes, Annotation::withNotes, text -> text, text -> text);
        form.area(
                "References",
                "One a line: PubMed:10436023",
                Annotation::references,
                Annotation::withReferences,
                AnnotationFields::lines,
                list -> String.join("\n", list));
        form.area(
                "Database ids",
                "One a line: UniProt:P04637",
                Annotation::databaseIds,
                Annotation::withDatabaseIds,
                AnnotationFields::lines,
                list -> String.join("\n", list));
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
}
