package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.ContingencySource;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Signature;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.model.rules.Tally;

/**
 * A diagram without features, members, branches, copies, conceptual entities or anything else that has a plainer
 * equivalent. Each interpretation makes its rules from this. Whatever is shown to the user keeps the id of the drawn
 * element.
 */
public final class Core {

    /**
     * Where a declared site is in a complex.
     *
     * @param likeSite its node, if the molecule has several; otherwise {@link CoreLine#NONE}
     * @param bond the {@link CoreNode.Anchor#site()} of the bonds at it, as {@code state} is of its modifications
     */
    record SitePlace(int likeSite, int bond, int state) {}

    private final Diagram diagram;
    private final Kinetics kinetics;
    private final NodeLowering nodes;
    private final ContingencyLowering governors;
    private final Signature signature;
    private final List<CoreLine> lines;
    private final Diagram drawn;
    private volatile @Nullable Map<String, Integer> indexOf;
    private final Set<String> withCases = new HashSet<>();

    private Core(Diagram drawn) {
        this.drawn = drawn;
        diagram = Copies.merged(drawn);
        kinetics = diagram.namedValues();
        nodes = new NodeLowering(diagram);
        governors = new ContingencyLowering(diagram, nodes);
        signature = new Signature(nodes.nodes());
        lines = new LineLowering(diagram, nodes, governors).lines();

        diagram.details().cases().forEach(each -> withCases.addAll(each.lines()));
    }

    /** The diagram must be free of errors. */
    public static Core of(Diagram diagram) {
        return new Core(diagram);
    }

    /** With each species drawn once. */
    public Diagram diagram() {
        return diagram;
    }

    /** The diagram's named values, over which its rates and amounts are written. */
    public Kinetics kinetics() {
        return kinetics;
    }

    public Signature signature() {
        return signature;
    }

    /** Each after those that it is built on. */
    public List<CoreNode> nodes() {
        return signature.nodes();
    }

    public CoreNode node(int index) {
        return signature.node(index);
    }

    /** One for each node, then one for each state combination, by the index of its tally. */
    public List<ContingencySource> sources() {
        return nodes.sources();
    }

    List<ContingencySource> combinations() {
        return sources().subList(signature.size(), sources().size());
    }

    /** As they are drawn, whether or not they {@linkplain #hasCases have cases}. */
    public List<CoreLine> lines() {
        return lines;
    }

    /** The node for each id of a box or a bond line; for a feature or a member, that of its molecule. */
    public Map<String, Integer> indexOf() {
        Map<String, Integer> known = indexOf;
        if (known == null) {
            known = new HashMap<>();
            for (CoreNode node : nodes()) {
                known.put(node.id(), node.index());
            }
            for (Species box : drawn.species()) {
                known.put(box.id(), index(Copies.original(drawn, box.id())));
            }
            indexOf = known;
        }
        return known;
    }

    int index(@Nullable String id) {
        return nodes.node(id).index();
    }

    /** Whether the line, stimulation or catalysis acts only through cases. */
    public boolean hasCases(String id) {
        return withCases.contains(id);
    }

    public int maxComplexSize() {
        return diagram.settings().maxComplexSize();
    }

    SitePlace site(String id) {
        return nodes.place(id);
    }

    /** Whether a bound site is at the left end of its bond. Of a symmetric one, both are. */
    boolean isLeftEnd(SitePattern site) {
        return nodes.node(site.line()).first().site() == site(site.site()).bond();
    }

    List<CoreContingency> governorsOf(Line line) {
        return governors.of(line);
    }

    boolean isFreeOnly(CoreLine line) {
        return line.kind() != StepKind.DISSOCIATION
                && diagram.find(line.id()) instanceof Reaction drawn
                && drawn.freeOnly();
    }

    /** 1 over the orders of the reactants whose roles are alike: a homodimer's halves, and what is converted twice. */
    double symmetry(CoreLine line) {
        boolean alike = line.makesBond() ? node(line.bullet()).isSymmetric() : line.kind() == StepKind.CONVERSION;
        return alike && line.reactants().size() > 1
                ? 1
                        / NetworkReaction.orders(line.reactants().stream()
                                .mapToInt(Integer::intValue)
                                .toArray())
                : 1;
    }

    /** The amounts of the nodes, in the order of the file. */
    public List<Tally> amounts() {
        List<Tally> amounts = new ArrayList<>(sources().size());
        for (Element element : diagram.elements()) {
            Tally tally = nodes.tallyOf(element.id());
            if (tally != null) {
                amounts.add(tally);
            }
        }
        return Collections.unmodifiableList(amounts);
    }

    /** A node as it is drawn, in the style of a term but with the features named: {@code A.SH2:[P~B]}. */
    public String describe(int index) {
        CoreNode node = node(index);
        return switch (node.kind()) {
            case MOLECULE, SITE -> node.label();
            case BOND -> describe(node.first()) + ":" + describe(node.second());
            case COVALENT_BOND -> "[" + describe(node.first()) + "=" + describe(node.second()) + "]";
            case MODIFICATION, FOLD ->
                "[" + node.label() + "~" + describe(node.first().node()) + "]";
        };
    }

    private String describe(CoreNode.Anchor end) {
        String text = describe(end.node());
        if (node(end.node()).kind() == CoreNode.Kind.BOND) {
            return "(" + text + ")";
        }
        return end.feature().isEmpty() ? text : text + "." + end.feature();
    }
}
