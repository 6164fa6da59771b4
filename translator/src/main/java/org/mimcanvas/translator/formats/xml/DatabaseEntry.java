package org.mimcanvas.translator.formats.xml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An id in a public database, under the names that other tools look it up by.
 *
 * @param database as BridgeDb, and so PathVisio, spells it; or as it was written, if it is not one of the common ones
 * @param prefix of the database at identifiers.org; empty if it is not known
 */
public record DatabaseEntry(String database, String prefix, String id) {
    /** BridgeDb's name, the prefix, and then any other usual spellings. */
    private static final String TABLE = """
            UniProtKB, uniprot, SwissProt, Swiss-Prot
            Uniprot-TrEMBL, uniprot
            ChEBI, chebi
            GeneOntology, go
            Systems Biology Ontology, sbo
            Human Disease Ontology, doid
            MGI, mgi
            Entrez Gene, ncbigene, GeneID, Entrez
            Ensembl, ensembl
            HGNC Accession number, hgnc
            HGNC, hgnc.symbol
            RefSeq, refseq
            NCBI Protein, ncbiprotein
            GenBank, insdc
            Enzyme Nomenclature, ec-code, EC, ECCode
            HMDB, hmdb
            CAS, cas
            PubChem-compound, pubchem.compound, PubChem, CID
            PubChem-substance, pubchem.substance
            ChEMBL compound, chembl.compound, ChEMBL
            Chemspider, chemspider
            DrugBank, drugbank
            LIPID MAPS, lipidmaps
            InChIKey, inchikey
            KEGG Compound, kegg.compound
            KEGG Drug, kegg.drug
            KEGG Genes, kegg.genes
            KEGG Glycan, kegg.glycan
            KEGG Pathway, kegg.pathway
            KEGG Reaction, kegg.reaction
            Reactome, reactome
            Rhea, rhea
            WikiPathways, wikipathways
            Wikidata, wikidata
            Complex Portal, complexportal
            IntAct, intact
            InterPro, interpro
            Pfam, pfam
            PDB, pdb
            OMIM, mim
            MeSH, mesh
            dbSNP, dbsnp
            miRBase Sequence, mirbase
            miRBase mature sequence, mirbase.mature
            BioModels Database, biomodels.db, BioModels
            FlyBase, fb
            WormBase, wb
            SGD, sgd
            RGD, rgd
            ZFIN, zfin
            TAIR, tair.locus
            PubMed, pubmed, PMID
            PubMed Central, pmc
            DOI, doi""";

    /** The databases whose ids start with their prefix, as in CHEBI:15422. */
    private static final Set<String> PREFIXED = Set.of("chebi", "go", "sbo", "doid", "mgi");

    private static final Pattern SEPARATORS = Pattern.compile("[^a-z0-9]");
    private static final Map<String, DatabaseEntry> BY_SPELLING = new HashMap<>();

    private static final Set<String> NAMES = new HashSet<>();

    static {
        for (String row : TABLE.split("\n", -1)) {
            String[] names = row.split(", ", -1);
            NAMES.add(names[0]);
            Stream.of(names)
                    .forEach(name -> BY_SPELLING.putIfAbsent(key(name), new DatabaseEntry(names[0], names[1], "")));
        }
    }

    /** From "database:id", where the database's name may have spaces. Any other text is an id in no database. */
    public static DatabaseEntry parse(String text) {
        int colon = text.indexOf(':');
        if (colon < 1 || colon == text.length() - 1) {
            return new DatabaseEntry("", "", text);
        }
        String name = text.substring(0, colon);
        String id = text.substring(colon + 1);
        // HGNC has both numbers and symbols, and PathVisio calls the symbols by the plain name.
        boolean symbol = key(name).equals("hgnc") && !id.matches("(HGNC:)?\\d+");
        DatabaseEntry known = BY_SPELLING.get(symbol ? "hgncsymbol" : key(name));
        if (known == null) {
            return new DatabaseEntry(name, "", id);
        }
        boolean lacksPrefix = PREFIXED.contains(known.prefix) && id.matches("\\d+");
        return new DatabaseEntry(
                known.database, known.prefix, lacksPrefix ? known.prefix.toUpperCase(Locale.ROOT) + ":" + id : id);
    }

    /** "database:id", or nothing without an id. */
    public static String text(String database, String id) {
        return id.isEmpty() || database.isEmpty() ? id : database + ":" + id;
    }

    /** Like {@link #parse}, but an entry that has BridgeDb's name for its database stays just as it is. */
    public static DatabaseEntry keepingProperNames(String text) {
        String name = text.substring(0, Math.max(0, text.indexOf(':')));
        DatabaseEntry entry = parse(text);
        boolean proper = NAMES.contains(name);
        return proper ? new DatabaseEntry(name, entry.prefix, text.substring(name.length() + 1)) : entry;
    }

    public String text() {
        return text(database, id);
    }

    /** The MIRIAM form, such as {@code uniprot:P04637} or {@code CHEBI:15422}; null if the database is not known. */
    public @Nullable String compactIdentifier() {
        if (prefix.isEmpty()) {
            return null;
        }
        return id.toLowerCase(Locale.ROOT).startsWith(prefix + ":") ? id : prefix + ":" + id;
    }

    private static String key(String name) {
        return SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
