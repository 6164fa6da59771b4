package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.CoreNode;

/** Flattens a complex, whose bonds may be built on bonds, into molecules and the bonds between them. */
final class StructureReader {
    private final Complex complex;
    private final Core core;
    /** The bonds and modifications that are shown on each molecule's instance. */
    private final Map<Integer, List<Integer>> carried = new HashMap<>();

    StructureReader(Complex complex, Core core) {
        this.complex = complex;
        this.core = core;
        for (int instance = 0; instance < complex.size(); instance++) {
            for (int end : new int[] {complex.left(instance), complex.right(instance)}) {
                if (end != Complex.NONE && core.node(complex.node(instance)).kind() != CoreNode.Kind.SITE) {
                    carried.computeIfAbsent(moleculeOf(end), unused -> new ArrayList<>())
                            .add(instance);
                }
            }
        }
    }

    Structure read() {
        List<Structure.Unit> molecules = new ArrayList<>();
        List<Structure.Bond> bonds = new ArrayList<>();
        List<Structure.Bond> rings = new ArrayList<>();
        List<Integer> order = new ArrayList<>(List.of(moleculeOf(0)));
        Map<Integer, Integer> places = new HashMap<>(Map.of(order.get(0), 0));
        BitSet crossed = new BitSet();
        for (int index = 0; index < order.size(); index++) {
            int molecule = order.get(index);
            List<Structure.Mark> marks = new ArrayList<>();
            for (int instance : carried.getOrDefault(molecule, List.of())) {
                CoreNode bullet = core.node(complex.node(instance));
                if (!bullet.joins()) {
                    marks.add(new Structure.Mark(bullet.id(), bullet.label()));
                } else if (!crossed.get(instance)) {
                    crossed.set(instance);
                    boolean atLeft = moleculeOf(complex.left(instance)) == molecule;
                    boolean covalent = bullet.kind() == CoreNode.Kind.COVALENT_BOND;
                    String feature = (atLeft ? bullet.first() : bullet.second()).feature();
                    int partner = moleculeOf(atLeft ? complex.right(instance) : complex.left(instance));
                    if (places.putIfAbsent(partner, order.size()) == null) {
                        bonds.add(new Structure.Bond(bullet.id(), covalent, index, order.size(), feature));
                        order.add(partner);
                    } else {
                        rings.add(new Structure.Bond(
                                bullet.id(), covalent, index, places.getOrDefault(partner, 0), feature));
                    }
                }
            }
            CoreNode node = core.node(complex.node(molecule));
            molecules.add(new Structure.Unit(node.id(), node.label(), marks));
        }
        return new Structure(molecules, bonds, rings);
    }

    /** Under a bond, the end that has more lines is the likelier to be meant: the receptor, not its ligand. */
    private int moleculeOf(int instance) {
        int at = instance;
        while (complex.left(at) != Complex.NONE) {
            int right = complex.right(at);
            at = right != Complex.NONE && links(right) > links(complex.left(at)) ? right : complex.left(at);
        }
        return at;
    }

    private int links(int instance) {
        if (core.node(complex.node(instance)).kind() == CoreNode.Kind.SITE) {
            return links(complex.left(instance));
        }
        return core.diagram()
                .graph()
                .outDegreeOf(core.node(complex.node(instance)).id());
    }
}
