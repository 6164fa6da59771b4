package org.mimcanvas.translator.formats.bngl;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.translator.formats.bngl.mapping.BnglNames;
import org.mimcanvas.translator.formats.bngl.syntax.BnglFormulas;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.DeclaredMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglParser;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRulePrinter;

/** A map's cases and complexes as BNGL text, and back. A mistake in the text is an {@link InputException}. */
public final class CaseText {
    private final Diagram diagram;
    private final BnglNames names;

    public CaseText(Diagram diagram) {
        this.diagram = diagram;
        this.names = new BnglNames(diagram);
    }

    /** The whole rule, with its rates and options. */
    public String print(Case each) {
        return BnglRulePrinter.print(names.toRule(each), new BnglFormulas(Object::toString)::print);
    }

    public String print(ComplexPattern pattern) {
        return names.toNames(pattern).toString();
    }

    /** The case with the rule that the text gives. It keeps its id, its lines, and its name and notes. */
    public Case parse(Case edited, String rule) {
        Set<String> parameters = new HashSet<>();
        Set<String> changing = new HashSet<>();
        diagram.kinetics().parameters().forEach(each -> parameters.add(each.id()));
        diagram.kinetics().observables().forEach(each -> changing.add(each.id()));
        diagram.details().counts().forEach(each -> changing.add(each.id()));
        diagram.elements().stream().map(Element::id).filter(diagram::isNode).forEach(changing::add);
        Case read = names.toCase(edited.id(), BnglParser.rule(rule, types(), parameters, changing));
        return read.withLines(edited.lines())
                .withName(read.name().isEmpty() ? edited.name() : read.name())
                .withNotes(read.notes().isEmpty() ? edited.notes() : read.notes());
    }

    private Collection<DeclaredMolecule> types() {
        return names.types().values();
    }
}
