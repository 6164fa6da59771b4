package org.mimcanvas.model.file;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Suggests what a mistyped word was meant to be. */
public final class Spelling {
    private static final int MAX_LENGTH = 60;
    private static final int SEVERAL = 3;

    private Spelling() {}

    /** A question to append to a message, or nothing if no word is close. */
    public static String suggest(String word, Collection<String> known) {
        String nearest = nearest(word, known, Math.max(1, (word.length() + 1) / 2));
        return nearest == null ? "" : " Did you mean " + quoted(nearest) + "?";
    }

    /** The same with up to three words: those that hold the typed one, shortest first, or else the closest. */
    public static String suggestSeveral(String word, Collection<String> known) {
        String lower = word.toLowerCase(Locale.ROOT);
        List<String> left = new ArrayList<>(new LinkedHashSet<>(known));
        List<String> found = new ArrayList<>(left.stream()
                .filter(each ->
                        lower.length() > 1 && each.toLowerCase(Locale.ROOT).contains(lower))
                .sorted(Comparator.comparingInt(String::length))
                .limit(SEVERAL)
                .toList());
        left.removeAll(found);
        while (found.size() < SEVERAL) {
            String next = nearest(word, left, Math.max(1, (word.length() + 1) / 2));
            if (next == null) {
                break;
            }
            left.remove(next);
            found.add(next);
        }
        List<String> quoted = found.stream().map(Spelling::quoted).toList();
        return found.isEmpty() ? "" : " Did you mean " + String.join(" or ", quoted) + "?";
    }

    static @Nullable String nearest(String word, Collection<String> known, int maxDistance) {
        String nearest = null;
        int best = maxDistance + 1;
        String lower = word.toLowerCase(Locale.ROOT);
        for (String candidate : word.length() > MAX_LENGTH ? List.<String>of() : known) {
            if (Math.abs(candidate.length() - word.length()) < best) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
                if (distance < best) {
                    best = distance;
                    nearest = candidate;
                }
            }
        }
        return nearest;
    }

    /** A word from the file, cut to a length that suits a message. */
    static String quoted(String word) {
        return JsonText.quote(shortened(word));
    }

    public static String shortened(String text) {
        return text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "…" : text;
    }

    /** Optimal string alignment: Levenshtein's distance, with a swap of neighbours as one edit. O(nm). */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
