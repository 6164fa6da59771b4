package org.mimcanvas.app.panels.inspector;

import java.util.List;
import java.util.stream.Collectors;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;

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

    /** What a pathway's file said of the whole map. */
    static void ofPathway(Form<Annotation> form) {
        if (!KeptProperty.PATHWAY.of(form.value()).isEmpty()
                || !KeptProperty.ORGANISM.of(form.value()).isEmpty()) {
            kept(form, "Organism", "As GPML names it: Homo sapiens", KeptProperty.ORGANISM);
        }
        String terms = KeptProperty.ONTOLOGY_TERMS
                .of(form.value())
                .lines()
                .map(term -> term.replaceFirst("([^\t]*)\t([^\t]*).*", "$2 ($1)"))
                .collect(Collectors.joining("\n"));
        if (!terms.isEmpty()) {
            form.add(Controls.heading("Ontology terms"));
            form.add(Controls.note(terms));
        }
    }

    static void nodeType(Form<Annotation> form) {
        if (!KeptProperty.TYPE.of(form.value()).isEmpty()) {
            kept(form, "GPML type", "Such as GeneProduct or Metabolite. It has no effect here.", KeptProperty.TYPE);
        }
    }

    private static void kept(Form<Annotation> form, String label, String description, KeptProperty property) {
        form.field(label, description, property::of, property::in, String::strip, text -> text);
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
}
