package org.mimcanvas.translator.exchange.meaning;

import org.mimcanvas.model.diagram.End;
import org.mimcanvas.translator.exchange.sketch.Box;
import org.mimcanvas.translator.exchange.sketch.Property;
import org.mimcanvas.translator.exchange.sketch.Stroke;
import org.mimcanvas.translator.exchange.sketch.Tip;

/** Settles what a head means where it is drawn like another, or is not one of Kohn's. */
final class Heads {
    private Heads() {}

    static Tip meant(Directed line, Context context, boolean atConversion) {
        Stroke stroke = line.stroke();
        String stated = stroke.info().get(Property.REASON);
        if (stated != null) {
            throw new NoMeaning(stated);
        }
        if (context.attachments().isOnCircle(stroke)) {
            throw new NoMeaning("it rests on lines that are attached to each other in a circle");
        }
        requireOneKind(line);
        Tip tip = line.tip();
        Target head = line.head();
        Assumptions assumptions = context.assumptions();
        if (tip == Tip.ARROW) {
            return arrow(line, assumptions);
        }
        if (tip == Tip.STIMULATION && head.sort() == Target.Sort.BOX && !head.isConcept()) {
            assumptions.add("A stimulation that points at a molecule produces it", line.id());
            return Tip.PRODUCTION;
        }
        if (tip == Tip.PRODUCTION && head.sort() == Target.Sort.LINE) {
            assumptions.add("A production that points at a line stimulates it", line.id());
            return Tip.STIMULATION;
        }
        boolean oneHead = stroke.has(Tip.BARE) && line.joint() == null;
        if (tip == Tip.BINDING
                && line.tail().isText()
                && line.terminal(End.FROM).tip() == Tip.BARE) {
            assumptions.add("A single barbed head on a line from a label is a modification", line.id());
            return Tip.MODIFICATION;
        }
        if (!context.sketch().kohn() && oneHead && tip == Tip.BINDING && joins(line.tail(), head, context)) {
            assumptions.add(
                    "A binding that points at a complex with that member converts it into the complex", line.id());
            return Tip.CONVERSION;
        }
        if (!context.sketch().kohn() && atConversion && (tip.hasBullet() || tip == Tip.CONVERSION)) {
            assumptions.add("What leads into the middle of a conversion is required by it, and not used up", line.id());
            return Tip.REQUIREMENT;
        }
        if (tip.isSymmetric() && oneHead) {
            assumptions.add("A bond's head at one end only counts for both", line.id());
        }
        return tip;
    }

    /** WikiPathways draws a complex's formation as arrows from its members to a group of their copies. */
    private static boolean joins(Target member, Target complex, Context context) {
        return complex.is(Box.Type.COMPLEX)
                && !member.label().isEmpty()
                && context.attachments().labelsIn(complex.id()).contains(member.label());
    }

    private static void requireOneKind(Directed line) {
        Stroke stroke = line.stroke();
        Tip first = stroke.first().tip();
        Tip last = stroke.last().tip();
        if (stroke.graphic()) {
            throw new NoMeaning("the file calls it a graphic, not an interaction");
        }
        if (stroke.has(Tip.UNKNOWN)) {
            throw new NoMeaning("its head is not one of Kohn's");
        }
        if (first.isBranch() && last.isBranch()) {
            throw new NoMeaning("it is a branch at both ends");
        }
        if ((first.isBranch() || last.isBranch()) && line.joint() == null) {
            throw new NoMeaning("it is drawn as a branch, but leaves no line that could be its trunk");
        }
        if (stroke.has(Tip.GAP)) {
            throw new NoMeaning("it ends in a gap, which does not say where it goes on");
        }
        if (!line.tip().isHead()) {
            throw new NoMeaning("it has no head to say what it does");
        }
        if (line.tip().isFeatureLink()) {
            throw new NoMeaning("it is a link between features, but does not chain a further feature to an owner");
        }
        boolean twoHeads = first.isHead() && last.isHead();
        if (twoHeads && first != last) {
            throw new NoMeaning("it has different heads at its two ends");
        }
        if (twoHeads && !first.isSymmetric() && first != Tip.CONVERSION && first != Tip.ARROW) {
            throw new NoMeaning("it has a head at both ends, so its direction is unknown");
        }
    }

    private static Tip arrow(Directed line, Assumptions assumptions) {
        Target tail = line.tail();
        Target head = line.head();
        if (head.isLine() || head.isConcept()) {
            assumptions.add("A plain arrow that points at a line or a process stimulates it", line.id());
            return Tip.STIMULATION;
        }
        Directed.Joint joint = line.joint();
        boolean converts = (tail.is(Box.Type.METABOLITE) && head.is(Box.Type.METABOLITE))
                || tail.is(Box.Type.SINK)
                || head.is(Box.Type.SINK)
                || (!tail.label().isEmpty() && tail.label().equals(head.label()))
                || (joint != null && joint.trunk().tip() == Tip.CONVERSION);
        if (!converts) {
            tail.node();
            head.node();
            throw new NoMeaning("a plain arrow does not say what one molecule does to the other");
        }
        assumptions.add(
                "A plain arrow between metabolites, or between two boxes of one name, is a conversion", line.id());
        return Tip.CONVERSION;
    }
}
