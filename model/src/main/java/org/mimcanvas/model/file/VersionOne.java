package org.mimcanvas.model.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * All that version 1 of the format holds. This never changes: whatever else is written makes a file version 2, and is
 * read only from a file of version 2. An object goes by the name of the field that holds it.
 */
final class VersionOne {
    /** The name of the file's outermost object. */
    static final String TOP = "";

    private static final String ANNOTATED = " color notes references databaseIds";
    private static final String LINE = " id from to branch route" + ANNOTATED;
    private static final String ROUTE = "start end bends bullet mark straight forks";
    private static final String PIN = "relX relY at x y";
    private static final Map<String, Set<String>> FIELDS = new HashMap<>();

    private static final String HEADS = "\"(none|binding|modification|covalent-bond|conversion|production|template"
            + "|stimulation|requirement|inhibition|absolute-inhibition|catalysis|cleavage|feature|branch|gap)\"";
    private static final Pattern NUMBER = Pattern.compile("[^\"].*|\"(NaN|-?Infinity)\"");
    private static final Map<String, Pattern> VALUES = Map.of(
            "kind",
                    Pattern.compile("\"(elementary|dna-site|conceptual|feature|implicit-complex|binding"
                            + "|covalent-binding|modification|cleavage|conversion|production|degradation"
                            + "|state-combination|stimulation|requirement|inhibition|catalysis)\""),
            "interpretation", Pattern.compile("\"(explicit|combinatorial|heuristic)\""),
            "scope", Pattern.compile("\"anywhere\""),
            "fromHead", Pattern.compile(HEADS),
            "toHead", Pattern.compile(HEADS),
            "maxComplexSize", NUMBER,
            "amount", Pattern.compile("-?\\d+|-?[\\d.]+e\\+\\d+"),
            "rate", NUMBER,
            "reverseRate", NUMBER,
            "basalRate", NUMBER);

    static {
        put(
                TOP,
                "format version title interpretation maxComplexSize species reactions contingencies inertLines labels"
                        + ANNOTATED);
        put("species", "id name kind amount owner members x y width height" + ANNOTATED);
        put("reactions", "kind modifier products rate reverseRate basalRate amount inTrans template" + LINE);
        put("contingencies", "kind rate basalRate scope absolute" + LINE);
        put("inertLines", "fromHead toHead reason" + LINE);
        put("labels", "id text x y" + ANNOTATED);
        put("branch", "trunk shared inherits");
        put("route", ROUTE);
        put("forks", ROUTE);
        put("start", PIN);
        put("end", PIN);
    }

    private VersionOne() {}

    private static void put(String object, String fields) {
        FIELDS.put(object, new HashSet<>(List.of(fields.split(" ", -1))));
    }

    static boolean hasField(String object, String field) {
        return FIELDS.getOrDefault(object, Set.of()).contains(field);
    }

    static boolean hasValue(String field, String json) {
        Pattern values = VALUES.get(field);
        return values == null || values.matcher(json).matches();
    }
}
