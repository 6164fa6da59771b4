package org.mimcanvas.model.diagram.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.History;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.file.MimFile;

/** Whatever a user does, in whatever order, the diagram stays sound and survives its file. */
class RandomEditsTest {
    private static final int STEPS = 90;
    private static final List<String> NAMES =
            List.of("p53", "Mdm2", "NF-κB", "Ca²⁺", "<b>&\"x\"", "e\u0301", "p53 2", "细胞");

    @Property(tries = 120, seed = "7")
    void leaveNoDanglingReferenceAndNoDifferenceAfterARoundTrip(@ForAll long seed) {
        Session session = new Session(new Random(seed));
        for (int step = 0; step < STEPS; step++) {
            session.step();
            Diagram diagram = session.history.present();
            assertThat(diagram.elements().stream().flatMap(RandomEditsTest::references))
                    .allMatch(diagram::contains);
            assertThat(Validation.errors(diagram))
                    .as(() -> MimFile.write(diagram))
                    .isEmpty();
        }
        assertThat(reopened(session.history.present())).isEqualTo(session.history.present());
    }

    private static Stream<String> references(Element element) {
        List<String> inherited = element instanceof Line line && line.branch() != null
                ? line.branch().inherits()
                : List.of();
        return Stream.concat(element.links().stream().map(Link::used), inherited.stream());
    }

    private static Diagram reopened(Diagram diagram) {
        MimFile.Reading reading = MimFile.read(MimFile.write(diagram).getBytes(StandardCharsets.UTF_8), "test.mim");
        assertThat(reading.problems()).isEmpty();
        assertThat(reading.diagram()).isEqualTo(diagram);
        return reading.diagram();
    }

    /** Keeps a plain list of every state beside the history, to check undo and redo against. */
    private static final class Session {
        private final Random random;
        private final List<Diagram> states = new ArrayList<>(List.of(Diagram.EMPTY));
        private History<Diagram> history = new History<>(Diagram.EMPTY);
        private Diagram clipboard = Diagram.EMPTY;
        private int at;

        Session(Random random) {
            this.random = random;
        }

        void step() {
            Diagram diagram = history.present();
            switch (diagram.elements().size() < 3 ? 0 : random.nextInt(20)) {
                case 0, 1 -> edit(add(diagram));
                case 2, 3, 4, 5 ->
                    connect(() -> pick(List.of(Connector.values())).between(diagram, anyId(), anyId()));
                case 6 ->
                    connect(() ->
                            pick(List.of(Stub.values())).on(diagram, anyId(), random.nextBoolean() ? null : place()));
                case 7, 8 -> connect(() -> changedLine(diagram));
                case 9 -> edit(new Move(diagram, someIds()).by(random.nextInt(99) - 50, random.nextDouble()));
                case 10 -> edit(Deletion.delete(diagram, List.of(anyId())));
                case 11 ->
                    clipboard = reopened(
                            random.nextBoolean()
                                    ? Fragments.copy(diagram, someIds())
                                    : Fragments.cut(diagram, someIds()));
                case 12 -> edit(Paste.reusing(diagram, clipboard).shifted(20, 20));
                case 13 -> edit(Paste.asCopies(diagram, clipboard).diagram());
                case 14 -> edit(Paste.duplicate(diagram, someIds()).shifted(0, 40));
                case 15 ->
                    Complexes.around(diagram, someIds()).map(diagram::with).ifPresent(this::edit);
                case 16, 17 -> {
                    history.undo();
                    at = Math.max(0, at - 1);
                }
                case 18 -> {
                    history.redo();
                    at = Math.min(states.size() - 1, at + 1);
                }
                default -> {
                    history = new History<>(reopened(diagram));
                    states.clear();
                    states.add(diagram);
                    at = 0;
                }
            }
            assertThat(history.present()).isEqualTo(states.get(at));
        }

        private Diagram add(Diagram diagram) {
            Species species = Naming.freshSpecies(
                    diagram,
                    pick(List.of(SpeciesKind.ELEMENTARY, SpeciesKind.DNA_SITE, SpeciesKind.CONCEPTUAL)),
                    place());
            List<Species> owners = diagram.species().stream()
                    .filter(owner -> owner.members().isEmpty())
                    .toList();
            if (!owners.isEmpty() && random.nextInt(4) == 0) {
                species = species.withKind(SpeciesKind.FEATURE)
                        .withAmount(0)
                        .withOwner(pick(owners).id());
            }
            String name = pick(NAMES);
            return diagram.with(
                    Naming.whyNot(diagram, species, name) == null
                            ? Naming.withIdFromName(diagram, (Species) Naming.withText(species, name))
                            : species);
        }

        private @Nullable Line changedLine(Diagram diagram) {
            if (!(diagram.get(anyId()) instanceof Line line)) {
                return null;
            }
            LineEnd end = pick(LineEnd.of(line));
            return switch (random.nextInt(4)) {
                case 0 -> end.host() == null || end.isForkStart() ? null : end.attachedTo(anyId());
                case 1 ->
                    line instanceof Reaction reaction && reaction.kind().hasProducts()
                            ? Products.oneMore(reaction, anyId())
                            : null;
                case 2 ->
                    pick(List.of(Connector.values())).redraw(diagram, line).orElse(null);
                default ->
                    Branches.whyNoTrunk(line) == null
                            ? inheritingAll(diagram, Branches.off(diagram, line, 0.5, End.FROM, anyId()))
                            : null;
            };
        }

        private static Line inheritingAll(Diagram diagram, Line branch) {
            Line line = branch;
            for (String id : Branches.inheritable(diagram, branch)) {
                line = Branches.inheriting(line, id, true);
            }
            return line;
        }

        private void connect(Supplier<@Nullable Line> candidates) {
            Stream.generate(candidates)
                    .limit(12)
                    .filter(line -> line != null && Lines.whyNot(history.present(), line) == null)
                    .findFirst()
                    .ifPresent(line -> edit(Lines.put(history.present(), line)));
        }

        private void edit(Diagram next) {
            if (!next.equals(history.present())) {
                states.subList(++at, states.size()).clear();
                states.add(next);
            }
            history.push("Edit", next, null);
        }

        private Point place() {
            return new Point(random.nextInt(80) * 10, random.nextInt(60) * 10);
        }

        private List<String> someIds() {
            return Stream.generate(this::anyId)
                    .limit(1 + random.nextInt(4))
                    .distinct()
                    .toList();
        }

        private String anyId() {
            return pick(List.copyOf(history.present().elements())).id();
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
