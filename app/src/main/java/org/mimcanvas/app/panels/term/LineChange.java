package org.mimcanvas.app.panels.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Whole lines of an old text, from start up to end, and what takes their place. */
record LineChange(int start, int end, String text) {
    /**
     * The changes that turn one text into another, the last first so that each leaves the others' offsets valid. One
     * linear pass: it finds lines that were added, removed or rewritten, and may give more than is needed where lines moved.
     */
    static List<LineChange> between(String before, String after) {
        List<String> olds = lines(before);
        List<String> news = lines(after);
        Set<String> known = new HashSet<>(olds);
        List<LineChange> changes = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int start = 0;
        int end = 0;
        for (int i = 0, j = 0; i <= olds.size() && j <= news.size(); ) {
            String old = i < olds.size() ? olds.get(i) : "";
            String fresh = j < news.size() ? news.get(j) : "";
            if (old.equals(fresh)) {
                if (end > start || !text.isEmpty()) {
                    changes.add(new LineChange(start, end, text.toString()));
                    text.setLength(0);
                }
                end += old.length();
                start = end;
                i++;
                j++;
            } else if (!fresh.isEmpty() && (old.isEmpty() || !known.contains(fresh))) {
                text.append(news.get(j++));
            } else {
                end += olds.get(i++).length();
            }
        }
        Collections.reverse(changes);
        return changes;
    }

    /** Each with its line feed, so that none is empty. */
    private static List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int feed = text.indexOf('\n', start);
            int end = feed < 0 ? text.length() : feed + 1;
            lines.add(text.substring(start, end));
            start = end;
        }
        return lines;
    }
}
