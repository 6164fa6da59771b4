package org.mimcanvas.translator.interpretation;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.ConversionEffect;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Edit;
import org.mimcanvas.model.rules.Effect;
import org.mimcanvas.model.rules.Pattern;
import org.mimcanvas.model.rules.PatternBuilder;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.ReactionRule.Reactant;
import org.mimcanvas.model.rules.Signature;
import org.mimcanvas.model.rules.StepKind;

/** The combinatorial rule of a line that has no cases. Each pattern is anchored at what the line acts on. */
final class LineRules {

    private final Core core;
    private final Signature signature;
    private final FreshComplexes fresh;

    LineRules(Core core, FreshComplexes fresh) {
        this.core = core;
        this.signature = core.signature();
        this.fresh = fresh;
    }

    ReactionRule of(CoreLine line) {
        List<Pattern> patterns = new ArrayList<>();
        Effect effect = line.makesBond() ? making(core.node(line.bullet()), patterns) : acting(line, patterns);
        List<CoreContingency> locals =
                line.governors().stream().filter(CoreContingency::isLocal).toList();
        List<List<Integer>> subjects = Collections.nCopies(locals.size(), List.of(0));
        List<Reactant> reactants = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            Reactant reactant = Reactant.of(patterns.get(i), subjects, i == 0 && line.sparesFirst());
            boolean free = core.isFreeOnly(line) && (i == 0 || line.kind() != StepKind.CLEAVAGE);
            reactants.add(
                    free
                            ? reactant.withMostMolecules(
                                    core.node(line.reactants().get(i)).molecules())
                            : reactant);
        }
        double symmetry = core.symmetry(line);
        if (symmetry < 1 && line.makesBond()) {
            reactants.set(1, reactants.get(0));
        }
        return new ReactionRule(line, locals, reactants, effect, symmetry, null, false);
    }

    private Effect making(CoreNode bullet, List<Pattern> patterns) {
        PatternBuilder left = new PatternBuilder(signature);
        Map<Integer, Integer> parts = new HashMap<>();
        boolean within = bullet.kind() == CoreNode.Kind.FOLD || bullet.isLoop();
        int anchor = vacancy(left, bullet.first(), within, parts);
        if (within) {
            int partner = vacancy(left, bullet.second(), true, parts);
            patterns.add(left.build(anchor, null));
            return Edit.adding(bullet.index(), 0, bullet.isLoop() ? left.variable(partner) : NONE);
        }
        patterns.add(left.build(anchor, null));
        if (!bullet.joins()) {
            return Edit.adding(bullet.index(), 0, NONE);
        }
        PatternBuilder right = new PatternBuilder(signature);
        patterns.add(right.build(vacancy(right, bullet.second(), false, parts), null));
        return Edit.adding(bullet.index(), 0, patterns.get(0).variables());
    }

    /** The holder of a line's end, with the site free and in the state that the line is drawn to. */
    private int vacancy(PatternBuilder builder, CoreNode.Anchor end, boolean onMolecule, Map<Integer, Integer> parts) {
        int holder = onMolecule ? downToMolecule(builder, core.node(end.holder()), parts) : builder.add(end.holder());
        builder.empty(holder, signature.slotAt(end.site()));
        if (signature.stateOf(end) != NONE) {
            builder.on(holder, end.node());
        }
        return holder;
    }

    /** Both ends of a bond within one molecule share the parts that they rest on. */
    private int downToMolecule(PatternBuilder builder, CoreNode node, Map<Integer, Integer> parts) {
        Integer part = parts.get(node.index());
        if (part == null) {
            part = node.left() == null
                    ? builder.add(node.index())
                    : builder.on(downToMolecule(builder, core.node(node.first().holder()), parts), node.index());
            parts.put(node.index(), part);
        }
        return part;
    }

    private Effect acting(CoreLine line, List<Pattern> patterns) {
        List<Complex> products = line.products().stream().map(fresh::of).toList();
        if (line.bullet() == NONE) {
            line.reactants().forEach(node -> patterns.add(Pattern.of(node)));
            List<Integer> variables =
                    IntStream.range(0, patterns.size()).boxed().toList();
            return line.kind() == StepKind.PRODUCTION
                    ? Edit.making(products)
                    : new ConversionEffect(line.id(), variables, line.products(), products);
        }
        if (line.kind() == StepKind.CLEAVAGE) {
            patterns.add(Pattern.of(line.first()));
        }
        patterns.add(breakable(line.bullet()));
        return Edit.removing(patterns.size() - 1);
    }

    /** An instance on which nothing is built, and beside which no bond sits that is drawn to it. */
    private Pattern breakable(int bullet) {
        PatternBuilder builder = new PatternBuilder(signature);
        List<CoreNode> needing = signature.needing(bullet);
        int holder =
                needing.isEmpty() ? NONE : builder.add(core.node(bullet).first().holder());
        int anchor = needing.isEmpty() ? builder.add(bullet) : builder.on(holder, bullet);
        builder.bare(anchor);
        for (CoreNode bond : needing) {
            for (CoreNode.Anchor end : List.of(bond.first(), bond.second())) {
                if (signature.stateOf(end) == bullet) {
                    builder.lacks(holder, signature.slotAt(end.site()), bond.index());
                }
            }
        }
        return builder.build(anchor, null);
    }
}
