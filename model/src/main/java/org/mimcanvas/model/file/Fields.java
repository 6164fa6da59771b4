package org.mimcanvas.model.file;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.expression.Expression;

/**
 * The fields of one JSON object. Each field that is asked for becomes known, so that the rest can be reported and kept.
 * A bad value is reported and counts as absent.
 */
final class Fields {
    private final Map<String, Json.Member> members = new LinkedHashMap<>();
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> tooNew = new HashSet<>();
    private final Map<String, Fields> children = new LinkedHashMap<>();
    private final Place place;
    private final Findings findings;
    private final String holder;
    private final String subject;
    private final List<String> ids;
    private boolean incomplete;

    /** The holder is the field in which the object stands, and the subject is what messages call it. */
    Fields(Json.Members object, String holder, String subject, List<String> ids, Findings findings) {
        this.place = object.place();
        this.holder = holder;
        this.subject = subject;
        this.ids = ids;
        this.findings = findings;
        for (Json.Member member : object.members()) {
            Json.Member first = members.putIfAbsent(member.name(), member);
            if (first != null) {
                String message =
                        subject + " has " + Spelling.quoted(member.name()) + " twice. The first is used; delete one.";
                boolean same = first.value().print().equals(member.value().print());
                report(member.place(), same ? Problem.Severity.WARNING : Problem.Severity.ERROR, message);
            }
        }
    }

    boolean has(String name) {
        if (!findings.knows(holder, name)) {
            tooNew.add(name);
            return false;
        }
        known.add(name);
        Json.Member member = members.get(name);
        return member != null && !member.value().isNull();
    }

    <T> @Nullable T optional(String name, Function<Json, T> type) {
        return read(name, type, "The editor opens the file without it.");
    }

    <T> T get(String name, Function<Json, T> type, T otherwise) {
        T value = optional(name, type);
        return value == null ? otherwise : value;
    }

    /** Like {@link #optional}, but a bad value makes the whole object {@link #incomplete}. */
    <T> @Nullable T essential(String name, Function<Json, T> type) {
        T value = read(name, type, "It is left out.");
        incomplete |= value == null && has(name);
        return value;
    }

    <T> @Nullable T required(String name, Function<Json, T> type) {
        if (!has(name)) {
            incomplete = true;
            String typed = Spelling.nearest(name, unknownNames(), 1);
            String hint = typed == null ? "" : " Is " + Spelling.quoted(typed) + " meant to be that?";
            report(place, Problem.Severity.ERROR, subject + " has no \"" + name + "\", so it is left out." + hint);
        }
        return essential(name, type);
    }

    /** Marks a field as known that is read elsewhere. */
    void accept(String name) {
        known.add(name);
    }

    void expectTogether(String first, String second) {
        if (has(first) != has(second)) {
            String message = subject + " has only one of \"" + first + "\" and \"" + second + "\", which is ignored.";
            report(place, Problem.Severity.WARNING, message);
        }
    }

    boolean incomplete() {
        return incomplete;
    }

    static <T> Function<Json, List<T>> listOf(Function<Json, T> type) {
        return value -> Values.items(value).stream().map(type).toList();
    }

    <T> List<T> list(String name, Function<Json, T> type) {
        return get(name, listOf(type), List.of());
    }

    @Nullable
    Fields object(String name) {
        return optional(name, value -> child(name, "/" + name, value));
    }

    List<Fields> objects(String name) {
        List<Fields> objects = new ArrayList<>();
        list(name, value -> objects.add(child(name, "/" + name + "/" + objects.size(), value)));
        return objects;
    }

    /** The objects of a list, each called by its id. Whoever reads one keeps its {@link #unknown} fields. */
    List<Fields> entries(String name, String noun) {
        return list(name, value -> {
            if (!(value instanceof Json.Members object)) {
                throw new Values.Unusable("is not a list of objects in braces");
            }
            String id = DiagramReader.idOf(object);
            String called = id.isEmpty() ? "one of \"" + name + "\"" : noun + " " + Spelling.quoted(id);
            return new Fields(object, name, called, List.of(), findings);
        });
    }

    /** A number, or from version 2 on an expression. */
    Function<Json, Expression> rate() {
        return findings.isVersionTwo() ? Values::expression : value -> Expression.of(Values.number(value));
    }

    /** A whole number, or from version 2 on an expression. */
    Function<Json, Expression> amount() {
        return findings.isVersionTwo() ? Values::expression : value -> Expression.of((double) Values.whole(value));
    }

    private Fields child(String name, String path, Json value) {
        if (!(value instanceof Json.Members object)) {
            throw new Values.Unusable("is not an object in braces");
        }
        Fields child = new Fields(object, name, "\"" + name + "\" of " + subject, ids, findings);
        children.put(path, child);
        return child;
    }

    /** Warns of every field that nothing has asked for, here or in an object within, and returns them. */
    Map<String, String> unknown() {
        Map<String, String> unknown = new HashMap<>();
        collectUnknown("", unknown);
        return unknown;
    }

    private void collectUnknown(String path, Map<String, String> unknown) {
        for (String name : unknownNames()) {
            Json.Member member = requireNonNull(members.get(name));
            unknown.put(UnknownFields.key(path, name), member.value().print());
            boolean listed = findings.noteUnknownField(member.place());
            String suggestion = tooNew.contains(name)
                    ? " To use it, give the file \"version\": 2."
                    : listed ? Spelling.suggest(name, known) : "";
            String message = subject + " has an unknown field " + Spelling.quoted(name)
                    + ", which is kept but has no effect." + suggestion;
            if (!UnknownFields.isConventional(name)) {
                report(member.place(), Problem.Severity.WARNING, message);
            }
        }
        children.forEach((step, child) -> child.collectUnknown(path + step, unknown));
    }

    private List<String> unknownNames() {
        List<String> names = new ArrayList<>(members.keySet());
        names.removeIf(known::contains);
        return names;
    }

    private <T> @Nullable T read(String name, Function<Json, T> type, String consequence) {
        if (!has(name)) {
            return null;
        }
        Json value = requireNonNull(members.get(name)).value();
        try {
            return type.apply(value);
        } catch (Values.Unusable e) {
            String message = subject + " has \"" + name + "\": " + Spelling.shortened(value.print()) + ", which "
                    + e.getMessage() + ". " + consequence;
            report(value.place(), Problem.Severity.ERROR, message);
            return null;
        }
    }

    private void report(Place where, Problem.Severity severity, String message) {
        findings.add(where, new Problem(severity, ids, message, null));
    }
}
