package org.mimcanvas.model.calculus.text;

import java.util.List;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;

/** Writes the path to a position as a context with a hole. Of a long path only the end is shown. */
final class ContextWriter {
    private static final int LONGEST_PATH = 12;

    private final TermWriter writer;
    private final TextBuffer out;

    ContextWriter(TermWriter writer) {
        this.writer = writer;
        out = writer.out;
    }

    void write(Position position) {
        List<Position> path = position.path();
        if (path.size() > LONGEST_PATH) {
            out.add(Symbol.ELLIPSIS).add(" ");
            at(path.subList(path.size() - LONGEST_PATH, path.size()), false);
        } else {
            at(path, false);
            out.add(" ").add(Symbol.PARALLEL);
        }
        out.add(Symbol.ELLIPSIS);
    }

    /** Writes what stands at the path's first position, with the hole at its last. */
    private void at(List<Position> path, boolean insideComplex) {
        Molecule molecule = path.get(0).molecule();
        List<Position> rest = path.subList(1, path.size());
        if (molecule == null) {
            capability(path.get(0), rest);
            return;
        }
        boolean inPart = !rest.isEmpty() && rest.get(0).offer() == null;
        if (!inPart) {
            capability(path.get(0), rest);
            out.add(Symbol.DOT);
        } else if (!molecule.capability().isEmpty()) {
            writer.capability(molecule.capability(), molecule.name());
            out.add(Symbol.DOT);
            insideComplex = true;
        }
        boolean complex = molecule.name().kind() == Name.Kind.COMPLEX;
        int holeSide = inPart ? molecule.parts().indexOf(rest.get(0).molecule()) : -1;
        writer.structure(molecule.name(), insideComplex || !inPart, Span.Kind.SPECIES, side -> {
            if (side == holeSide) {
                at(rest, complex);
            } else {
                writer.molecule(molecule.parts().get(side), complex);
            }
        });
    }

    private void capability(Position here, List<Position> rest) {
        Offer offer = rest.isEmpty() ? null : rest.get(0).offer();
        if (offer == null) {
            out.add(Symbol.HOLE);
            return;
        }
        out.add(Symbol.OPEN).add(" ");
        if (here.capability().offers().size() > 1) {
            out.add(Symbol.ELLIPSIS).add(" + ");
        }
        writer.head(offer);
        if (offer instanceof Offer.Conversion conversion) {
            out.add("(");
            at(rest, false);
            List<?> products = conversion.products().items();
            if (products.size() > 1) {
                out.add(" ").add(Symbol.PARALLEL).add(Symbol.ELLIPSIS);
            }
            out.add(")");
        } else {
            at(rest, false);
        }
        out.add(" ").add(Symbol.CLOSE);
    }
}
