package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.network.ComplexTable;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Assembler;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;

/** How the complexes in a table come apart. */
public final class ComplexAnatomy implements Anatomy {
    /** A name nests at most as deep as its complex has bullets, and must stay well within what a reader can parse. */
    private static final int MAX_BULLETS = Limits.NESTING / 2;

    /** The reactions of two species. */
    public interface Pairs {
        List<NetworkReaction> between(int one, int other);
    }

    private record Cut(CoreNode bullet, Complex left, Complex right) {
        int smallerSide() {
            return Math.min(left.molecules(), right.molecules());
        }

        long shape() {
            return left.shape() + right.shape();
        }
    }

    private final Assembler assembler;
    private final Core core;
    private final ComplexTable table;
    private final Pairs pairs;
    private final boolean growing;
    private final Comparator<Cut> preference;

    /** Where it is {@code growing}, a part that is not in the table is added to it. */
    public ComplexAnatomy(Core core, ComplexTable table, Pairs pairs, boolean growing) {
        this.assembler = new Assembler(core.signature());
        this.core = core;
        this.table = table;
        this.pairs = pairs;
        this.growing = growing;
        // Bonds go outside modifications, as in A:[p~B]; then the evenest cut; then the last line by name.
        this.preference = Comparator.<Cut, CoreNode.Kind>comparing(
                        cut -> cut.bullet().kind())
                .thenComparing(Cut::smallerSide, Comparator.reverseOrder())
                .thenComparing(
                        cut -> core.sources().get(cut.bullet().index()).tally().name(), Comparator.reverseOrder())
                .thenComparing(cut -> cut.bullet().id())
                .thenComparingLong(Cut::shape);
    }

    /** The table's species, smallest first and drawn ones before others, in an order that is not the file's. */
    public int[] namingOrder() {
        record Entry(int species, int size, @Nullable String drawn, long shape) {}
        return IntStream.range(0, table.size())
                .mapToObj(species -> {
                    CoreNode node = drawn(species);
                    Complex complex = table.complex(species);
                    return new Entry(species, complex.size(), node == null ? null : node.id(), complex.shape());
                })
                .sorted(Comparator.comparingInt(Entry::size)
                        .thenComparing(Entry::drawn, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparingLong(Entry::shape))
                .mapToInt(Entry::species)
                .toArray();
    }

    @Override
    public @Nullable CoreNode drawn(int species) {
        Complex complex = table.complex(species);
        CoreNode top = core.node(complex.node(0));
        for (int instance = 1; instance < complex.size(); instance++) {
            CoreNode node = core.node(complex.node(instance));
            top = node.depth() > top.depth() || top.kind() == CoreNode.Kind.SITE ? node : top;
        }
        return top.molecules() == complex.molecules() && complex.equals(assembler.drawn(top.index())) ? top : null;
    }

    /** The species that is exactly this node; {@link CoreLine#NONE} if there is none. */
    public int speciesOf(int node) {
        return species(assembler.drawn(node));
    }

    @Override
    public List<Split> splits(int species) {
        Complex complex = table.complex(species);
        BitSet tops = tops(complex);
        if (complex.size() == 1 || (complex.size() - complex.molecules() > MAX_BULLETS && tops.cardinality() > 1)) {
            return List.of();
        }
        List<Cut> cuts = new ArrayList<>();
        for (int top = tops.nextSetBit(0); top >= 0; top = tops.nextSetBit(top + 1)) {
            List<Complex> parts = assembler.without(complex, top);
            CoreNode bullet = core.node(complex.node(top));
            if (!bullet.joins() || parts.size() == 2) {
                cuts.add(new Cut(bullet, parts.get(0), parts.get(parts.size() - 1)));
            }
        }
        cuts.sort(preference);
        List<Split> splits = new ArrayList<>();
        for (Cut cut : cuts) {
            // A case may never leave what taking its bullet away leaves, so such a part must have been met.
            boolean drawn = !core.hasCases(cut.bullet().id());
            int left = drawn ? species(cut.left()) : table.find(cut.left());
            int right = drawn ? species(cut.right()) : table.find(cut.right());
            if (left != CoreLine.NONE && right != CoreLine.NONE) {
                splits.add(new Split(cut.bullet(), left, cut.bullet().joins() ? right : CoreLine.NONE));
            }
        }
        return splits;
    }

    @Override
    public List<NetworkReaction> bonds(int one, int other) {
        return pairs.between(one, other);
    }

    @Override
    public String describe(int species) {
        CoreNode node = drawn(species);
        return node != null
                ? core.describe(node.index())
                : Structure.of(table.complex(species), core).describe();
    }

    private int species(Complex complex) {
        return growing ? table.number(complex) : table.find(complex);
    }

    /** The bonds and modifications that nothing is built on. */
    private BitSet tops(Complex complex) {
        BitSet tops = new BitSet();
        tops.set(0, complex.size());
        for (int instance = 0; instance < complex.size(); instance++) {
            if (core.node(complex.node(instance)).depth() == 0) {
                tops.clear(instance);
            }
            if (complex.left(instance) != Complex.NONE) {
                tops.clear(complex.left(instance));
            }
            if (complex.right(instance) != Complex.NONE) {
                tops.clear(complex.right(instance));
            }
        }
        return tops;
    }
}
