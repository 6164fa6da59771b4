package org.mimcanvas.translator.formats.importing;

import org.mimcanvas.model.diagram.End;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Settles what a head means where it is drawn like another, or is not one of Kohn's. */
final class ArrowheadMeanings {
    private ArrowheadMeanings() {}

    static Arrowhead meant(DirectedLine line, ImportContext context, boolean atConversion, boolean offConversion) {
        LineGlyph stroke = line.stroke();
        String stated = stroke.info().get(OwnProperty.REASON);
        if (stated != null) {
            throw new NoMeaningException(stated);
        }
        if (context.attachments().isOnCircle(stroke)) {
            throw new NoMeaningException("it rests on lines that are attached to each other in a circle");
        }
        requireOneKind(line);
        Arrowhead tip = line.tip();
        EndTarget head = line.head();
        Assumptions assumptions = context.assumptions();
        DirectedLine.Joint joint = line.joint();
        if (joint != null && joint.reactant()) {
            if (!context.own()) {
                assumptions.add(
                        "What leads into the middle of a conversion is a further reactant, and is used up", line.id());
            }
            return tip;
        }
        if (tip == Arrowhead.ARROW) {
            return stroke.has(Arrowhead.CONVERSION) ? Arrowhead.CONVERSION : arrow(line, context, offConversion);
        }
        if (tip == Arrowhead.STIMULATION && head.sort() == EndTarget.Sort.BOX && !head.isConcept()) {
            assumptions.add("A stimulation that points at a molecule produces it", line.id());
            return Arrowhead.PRODUCTION;
        }
        if (tip == Arrowhead.PRODUCTION && head.sort() == EndTarget.Sort.LINE) {
            assumptions.add("A production that points at a line stimulates it", line.id());
            return Arrowhead.STIMULATION;
        }
        boolean oneHead = stroke.has(Arrowhead.BARE) && line.joint() == null;
        if (tip == Arrowhead.BINDING
                && context.isModifier(line.tail())
                && line.terminal(End.FROM).tip() == Arrowhead.BARE) {
            assumptions.add("A single barbed head on a line from a label is a modification", line.id());
            return Arrowhead.MODIFICATION;
        }
        if (context.isPathway() && oneHead && tip == Arrowhead.BINDING && joins(line.tail(), head, context)) {
            assumptions.add(
                    "A binding that points at a complex with that member converts it into the complex", line.id());
            return Arrowhead.CONVERSION;
        }
        if (context.isPathway() && atConversion && tip.hasBullet()) {
            assumptions.add("A modification or a bond that points at a conversion is required by it", line.id());
            return Arrowhead.REQUIREMENT;
        }
        if (tip.isSymmetric() && oneHead) {
            assumptions.add("A bond's head at one end only counts for both", line.id());
        }
        return tip;
    }

    /** WikiPathways draws a complex's formation as arrows from its members to a group of their copies. */
    private static boolean joins(EndTarget member, EndTarget complex, ImportContext context) {
        BoxGlyph group = complex.box();
        return group != null
                && group.type().isGroup()
                && !member.label().isEmpty()
                && context.attachments().members(group).stream()
                        .anyMatch(box -> LabelText.oneLine(box.label()).equals(member.label()));
    }

    private static void requireOneKind(DirectedLine line) {
        LineGlyph stroke = line.stroke();
        Arrowhead first = stroke.first().tip();
        Arrowhead last = stroke.last().tip();
        if (stroke.graphic()) {
            throw new NoMeaningException("the file calls it a graphic, not an interaction");
        }
        if (first.isForeign() || last.isForeign()) {
            throw new NoMeaningException("its head is not one of Kohn's");
        }
        if (first.isBranch() && last.isBranch()) {
            throw new NoMeaningException("it is a branch at both ends");
        }
        if ((first.isBranch() || last.isBranch()) && line.joint() == null) {
            throw new NoMeaningException("it is drawn as a branch, but leaves no line that could be its trunk");
        }
        if (stroke.has(Arrowhead.GAP)) {
            throw new NoMeaningException("it ends in a gap, which does not say where it goes on");
        }
        if (!line.tip().isHead()) {
            throw new NoMeaningException("it has no head to say what it does");
        }
        if (line.tip().isFeatureLink()) {
            throw new NoMeaningException(
                    "it is a link between features, but does not chain a further feature to an owner");
        }
        boolean twoHeads = first.isHead() && last.isHead();
        if (twoHeads && first != last && !(first.isArrow() && last.isArrow())) {
            throw new NoMeaningException("it has different heads at its two ends");
        }
        if (twoHeads && !first.isSymmetric() && !first.isArrow()) {
            throw new NoMeaningException("it has a head at both ends, so its direction is unknown");
        }
    }

    private static Arrowhead arrow(DirectedLine line, ImportContext context, boolean offConversion) {
        Assumptions assumptions = context.assumptions();
        EndTarget tail = line.tail();
        EndTarget head = line.head();
        if (head.isLine() || head.isConcept()) {
            assumptions.add("A plain arrow that points at a line or a process stimulates it", line.id());
            return Arrowhead.STIMULATION;
        }
        DirectedLine.Joint joint = line.joint();
        boolean converts = (context.isMetabolite(tail) && context.isMetabolite(head))
                || tail.is(BoxGlyph.Type.SINK)
                || head.is(BoxGlyph.Type.SINK)
                || (!tail.label().isEmpty() && tail.label().equals(head.label()))
                || (joint != null && (joint.trunk().tip() == Arrowhead.CONVERSION || offConversion));
        if (!converts) {
            tail.node();
            head.node();
            throw new NoMeaningException("a plain arrow does not say what one molecule does to the other");
        }
        assumptions.add(
                "A plain arrow between metabolites, or between two boxes of one name, is a conversion", line.id());
        return Arrowhead.CONVERSION;
    }
}
