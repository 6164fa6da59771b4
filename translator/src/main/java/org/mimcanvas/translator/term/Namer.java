package org.mimcanvas.translator.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.interpretation.Anatomy;
import org.mimcanvas.translator.interpretation.Anatomy.Split;

/**
 * Gives each species one name, and no two the same. A species is named when first asked for, from the first of its
 * splits that is free; asking for them all, smallest first and in an order that is not the file's, makes the names
 * independent of the file's order.
 */
public final class Namer {
    private final Anatomy anatomy;
    private final ReactionSystem system;
    private final List<@Nullable Name> names = new ArrayList<>();
    private final Map<Name, Integer> taken = new HashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** The system is asked for reactions, and never for names. */
    public Namer(Anatomy anatomy, ReactionSystem system) {
        this.system = system;
        this.anatomy = anatomy;
    }

    /** Names the species in this order. */
    public static Namer of(Anatomy anatomy, ReactionSystem system, int[] order, Progress progress) {
        Namer namer = new Namer(anatomy, system);
        namer.nameAll(order, progress);
        return namer;
    }

    public void nameAll(int[] order, Progress progress) {
        for (int i = 0; i < order.length; i++) {
            if (i % 256 == 0) {
                progress.report((double) i / order.length, "Naming the species");
            }
            name(order[i]);
        }
    }

    public Name name(int species) {
        Name known = known(species);
        if (known != null) {
            return known;
        }
        for (Split split : anatomy.splits(species)) {
            Name name = offeredBy(split, species);
            if (name != null && !taken.containsKey(name)) {
                return assign(species, name);
            }
        }
        return assign(species, freeElementary(anatomy.describe(species)));
    }

    public boolean hasName(int species) {
        return known(species) != null;
    }

    /** Fixes a name that the species has elsewhere. */
    public Name assign(int species, Name name) {
        while (names.size() <= species) {
            names.add(null);
        }
        names.set(species, name);
        taken.put(name, species);
        return name;
    }

    /** Among those named so far; {@link NetworkReaction#NONE} for any other name. */
    public int speciesOf(Name name) {
        return taken.getOrDefault(name, NetworkReaction.NONE);
    }

    /** The text itself, or with a number after it. */
    Name freeElementary(String text) {
        Name name = Name.of(text);
        while (taken.containsKey(name)) {
            name = Name.of(text + " #" + (repeats.merge(text, 1, Integer::sum) + 1));
        }
        return name;
    }

    private @Nullable Name known(int species) {
        return species < names.size() ? names.get(species) : null;
    }

    private @Nullable Name offeredBy(Split split, int species) {
        return switch (split.bullet().kind()) {
            case BOND -> comesApart(split, species) ? complex(split, species) : null;
            case COVALENT_BOND -> Name.covalent(name(split.left()), name(split.right()));
            default -> Name.modified(split.bullet().label(), name(split.left()));
        };
    }

    /** Whether the reaction does what the dissociation rule does, for some name of its reactant. */
    static boolean isFreeDissociation(NetworkReaction reaction) {
        return reaction.kind() == StepKind.DISSOCIATION
                && reaction.reactantCount() == 1
                && reaction.productCount() == 2
                && reaction.condition().isAlways();
    }

    static boolean isBond(NetworkReaction reaction) {
        return (reaction.kind() == StepKind.BINDING || reaction.kind() == StepKind.COVALENT_BINDING)
                && reaction.productCount() == 1;
    }

    /** In the calculus {@code X:Y} can always come apart, so a bond that is locked, or breaks only in some cases, cannot be written so. */
    private boolean comesApart(Split split, int species) {
        for (NetworkReaction reaction : system.reactionsOf(species)) {
            if (isFreeDissociation(reaction)
                    && Math.min(reaction.product(0), reaction.product(1)) == Math.min(split.left(), split.right())
                    && Math.max(reaction.product(0), reaction.product(1)) == Math.max(split.left(), split.right())) {
                return true;
            }
        }
        return false;
    }

    /**
     * {@code X:Y} is also the name of an encounter, so a species may have it only if X and Y need none for any other
     * outcome. There is room for just one other, as {@code [X=Y]}, and that name is settled here.
     */
    private @Nullable Name complex(Split split, int species) {
        int rival = NetworkReaction.NONE;
        for (NetworkReaction reaction : anatomy.bonds(split.left(), split.right())) {
            if (isBond(reaction) && reaction.product(0) != species) {
                if (reaction.kind() == StepKind.BINDING || rival != NetworkReaction.NONE) {
                    return null;
                }
                rival = reaction.product(0);
            }
        }
        Name left = name(split.left());
        Name right = name(split.right());
        if (rival != NetworkReaction.NONE) {
            Name covalent = Name.covalent(left, right);
            if (known(rival) == null && !taken.containsKey(covalent)) {
                assign(rival, covalent);
            }
            if (!covalent.equals(known(rival))) {
                return null;
            }
        }
        return Name.complex(left, right);
    }
}
