package org.mimcanvas.model.simulation.networkfree;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.rules.Assembler;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.Ports;
import org.mimcanvas.model.rules.SiteGraph;
import org.mimcanvas.model.rules.Weigher;

/** The {@link Stock stocks} of a run, and the traffic between them and its mixture. */
final class Stocks {

    /** Fewer molecules than this are not worth a stock, which each draw from its pools has to pass. */
    private static final int FEW = 100;

    private static final int FIRST_TIDYING = 1 << 21;

    private final MatchIndex index;
    private final MoleculeMixture mixture;
    private final SiteGraph graph;
    private final Weigher weigher;
    private final Assembler assembler;
    private final Map<Complex, Stock> byComplex = new LinkedHashMap<>();
    /** The numbers of instances that the fixed complexes have. */
    private final BitSet fixedSizes = new BitSet();

    private final Ints members = new Ints();
    private int nextTidying = FIRST_TIDYING;

    Stocks(MatchIndex index, MoleculeMixture mixture, Weigher weigher) {
        this.index = index;
        this.mixture = mixture;
        this.graph = index.graph;
        this.weigher = weigher;
        this.assembler = new Assembler(graph.signature());
    }

    void fix(Complex complex, long count) {
        fixedSizes.set(complex.size());
        change(open(complex, true), count);
    }

    /** A fixed complex stays as it is. */
    void add(Complex complex, long count) {
        Stock stock = byComplex.get(complex);
        if (stock == null && count < FEW) {
            for (int i = 0; i < count; i++) {
                mixture.add(complex, null, members);
            }
        } else if (stock == null || !stock.fixed) {
            change(stock == null ? open(complex, false) : stock, count);
        }
    }

    /** Puts one molecule into the mixture, and lists its instances in order. */
    void takeOne(Stock stock, Ints instances) {
        if (!stock.fixed) {
            change(stock, -1);
        }
        mixture.add(stock.complex, stock, instances);
    }

    boolean anyFixed() {
        return !fixedSizes.isEmpty();
    }

    /** Takes the instance's complex out of the mixture if it is a fixed one, which no reaction adds to. */
    void dropIfFixed(int instance) {
        if (graph.label(instance) != NONE && fixedSizes.get(index.aggregates.instances(graph.label(instance)))) {
            graph.members(instance, members);
            Stock stock = byComplex.get(assembler.complex(graph, members));
            if (stock != null && stock.fixed) {
                mixture.remove(members);
            }
        }
    }

    /** Once the mixture is large, the complexes that it has many of go back to being counted. */
    void tidy() {
        if (index.aggregates.complexes() > nextTidying) {
            Map<Complex, Long> counts = new LinkedHashMap<>();
            forEachComplex((complex, instances) -> counts.merge(complex, 1L, Long::sum));
            counts.values().removeIf(count -> count < FEW);
            forEachComplex((complex, instances) -> {
                if (counts.containsKey(complex)) {
                    mixture.remove(instances);
                }
            });
            counts.forEach(this::add);
            nextTidying = Math.max(FIRST_TIDYING, 2 * index.aggregates.complexes());
        }
    }

    /** How many there are of each complex, in the stocks and the mixture. */
    Map<Complex, Long> census() {
        Map<Complex, Long> counts = new LinkedHashMap<>();
        byComplex.forEach((complex, stock) -> counts.put(complex, stock.count));
        forEachComplex((complex, instances) -> counts.merge(complex, 1L, Long::sum));
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    private void forEachComplex(BiConsumer<Complex, Ints> action) {
        BitSet seen = new BitSet();
        for (int instance = 0; instance < graph.end(); instance = graph.after(instance)) {
            if (graph.label(instance) != NONE && !seen.get(graph.label(instance))) {
                seen.set(graph.label(instance));
                graph.members(instance, members);
                action.accept(assembler.complex(graph, members), members);
            }
        }
    }

    private Stock open(Complex complex, boolean fixed) {
        Stock stock = new Stock(complex, weigher.weights(complex), fixed);
        byComplex.put(complex, stock);
        for (Ports.Match match : index.ports.matches(complex)) {
            if (!match.port().isBarred()) {
                Stock.Spot spot = new Stock.Spot(stock, index.pool(match.port()), match.bound());
                stock.spots.add(spot);
                spot.pool().spots.add(spot);
            }
        }
        return stock;
    }

    private void change(Stock stock, long by) {
        stock.count += by;
        for (Stock.Spot spot : stock.spots) {
            spot.pool().stocked += by;
            index.noteChange(spot.pool());
        }
        for (int i = 0; i < stock.weights.size(); i++) {
            index.tallies.add(stock.weights.indexAt(i), (double) by * stock.weights.weightAt(i));
        }
    }
}
