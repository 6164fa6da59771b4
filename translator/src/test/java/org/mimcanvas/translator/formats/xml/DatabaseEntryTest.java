package org.mimcanvas.translator.formats.xml;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseEntryTest {
    @ParameterizedTest
    @CsvSource({
        "UniProt:P04637, UniProtKB, P04637, uniprot:P04637",
        "Uniprot-TrEMBL:P04637, Uniprot-TrEMBL, P04637, uniprot:P04637",
        "CHEBI:15422, ChEBI, CHEBI:15422, CHEBI:15422",
        "ChEBI:CHEBI:15422, ChEBI, CHEBI:15422, CHEBI:15422",
        "NCBI Gene:7157, Entrez Gene, 7157, ncbigene:7157",
        "HGNC:11998, HGNC Accession number, 11998, hgnc:11998",
        "HGNC:TP53, HGNC, TP53, hgnc.symbol:TP53",
        "Our freezer:12, Our freezer, 12,",
        "bare, '', bare,"
    })
    void spellingsAreResolved(String text, String database, String id, String compact) {
        DatabaseEntry entry = DatabaseEntry.parse(text);
        assertThat(entry.database()).isEqualTo(database);
        assertThat(entry.id()).isEqualTo(id);
        assertThat(entry.compactIdentifier()).isEqualTo(compact);
    }
}
