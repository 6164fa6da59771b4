package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mimcanvas.model.base.InputException;

/**
 * One entry of a BNGL file: a line and those that continue it, without their comments.
 *
 * @param starts where in the text each of the file's lines starts
 * @param above the comment lines since the statement before
 * @param beside the comments at the ends of its own lines
 */
record Statement(String file, int line, String text, List<Integer> starts, String above, String beside) {
    private static final Pattern RULED_OFF = Pattern.compile("^[#\\s]+|[#\\s]++$");
    private static final Pattern WORDLESS = Pattern.compile("[^\\p{L}\\p{N}]*");

    static List<Statement> split(String content, String file) {
        List<Statement> statements = new ArrayList<>();
        List<String> above = new ArrayList<>();
        List<String> lines = content.lines().toList();
        for (int next = 0; next < lines.size(); ) {
            int first = next;
            StringBuilder text = new StringBuilder();
            List<Integer> starts = new ArrayList<>();
            List<String> beside = new ArrayList<>();
            boolean continued = true;
            while (continued && next < lines.size()) {
                String line = plainSpaces(lines.get(next++));
                int hash = line.indexOf('#');
                if (hash >= 0 && !WORDLESS.matcher(line.substring(hash)).matches()) {
                    beside.add(RULED_OFF.matcher(line.substring(hash)).replaceAll(""));
                }
                String code = (hash < 0 ? line : line.substring(0, hash)).stripTrailing();
                continued = code.endsWith("\\");
                starts.add(text.length());
                text.append(code, 0, code.length() - (continued ? 1 : 0));
            }
            if (text.toString().isBlank()) {
                above.addAll(beside);
            } else {
                statements.add(new Statement(
                        file, first + 1, text.toString(), starts, String.join("\n", above), String.join(" ", beside)));
                above.clear();
            }
        }
        return statements;
    }

    /** Text from a field, which is in no file. */
    static Statement typed(String text) {
        return new Statement("", 1, plainSpaces(text), List.of(0), "", "");
    }

    /** Text that has passed through a web page or a word processor has spaces that only look plain. */
    private static String plainSpaces(String line) {
        return line.replace('\u00A0', ' ').replace('\u202F', ' ').replace('\u001A', ' ');
    }

    String comment() {
        return above.isEmpty() || beside.isEmpty() ? above + beside : above + "\n" + beside;
    }

    /** The fault at an offset of the text, with its line and column in the file. */
    InputException fault(int offset, String cause) {
        if (file.isEmpty()) {
            return new InputException("At character " + (offset + 1) + ", " + cause);
        }
        int part = starts.size() - 1;
        while (starts.get(part) > offset) {
            part--;
        }
        return new InputException(file + ":" + (line + part) + ":" + (offset - starts.get(part) + 1) + ": " + cause);
    }
}
