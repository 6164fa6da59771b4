package org.mimcanvas.model.calculus.text;

/** The kinds of token, each with what an error message calls it. */
enum Token {
    IDENTIFIER("a name"),
    STRING("a name"),
    MOLECULE_NAME("a molecule's abbreviation"),
    SET_NAME("a set's name"),
    NUMBER("a number"),
    LET("'let'"),
    REC("'rec'"),
    EQUALS("'='"),
    SEMICOLON("';'"),
    COMMA("','"),
    DOT("'.'"),
    COLON("':'"),
    BAR("'|'"),
    PLUS("'+'"),
    TIMES("'*'"),
    TILDE("'~'"),
    EMPTY_SET("'∅'"),
    OPEN_PAREN("'('"),
    CLOSE_PAREN("')'"),
    OPEN_BRACKET("'['"),
    CLOSE_BRACKET("']'"),
    OPEN_BRACE("'{'"),
    CLOSE_BRACE("'}'"),
    BIND("'->'"),
    COVALENT("'=='"),
    MODIFY("'=>'"),
    CLEAVE("'-/>'"),
    CONVERT("'-*>'"),
    PRODUCE("'-o>'"),
    COMMENT("a comment"),
    UNCLOSED_STRING("a quote that is never closed"),
    UNKNOWN("an unknown character"),
    END("the end of the text");

    final String description;

    Token(String description) {
        this.description = description;
    }
}
