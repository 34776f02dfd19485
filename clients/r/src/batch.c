/* Packs trees as the Java class HeldTrees reads them. Whether they are trees is checked there. */
#include <string.h>

#include "wire.h"

enum { SHAPES, LENGTHS, EVERYTHING };
enum { BATCH_BYTES = 1 << 18 };

static SEXP part(SEXP list, const char *name) {
  SEXP names = Rf_getAttrib(list, R_NamesSymbol);
  for (R_xlen_t i = 0; i < Rf_xlength(names); i++) {
    if (strcmp(CHAR(STRING_ELT(names, i)), name) == 0) return VECTOR_ELT(list, i);
  }
  return R_NilValue;
}

static void put_as(Buffer *buffer, SEXP value, SEXPTYPE type) {
  if ((SEXPTYPE)TYPEOF(value) != type && Rf_isVector(value)) {
    value = Rf_isFactor(value) ? Rf_asCharacterFactor(value) : Rf_coerceVector(value, type);
  }
  put_value(buffer, PROTECT(value));
  UNPROTECT(1);
}

/* A network shows only in its labels, and always in that of some leaf. */
static int may_be_network(SEXP labels) {
  if (TYPEOF(labels) != STRSXP) return !Rf_isNull(labels);
  const SEXP *texts = STRING_PTR_RO(labels);
  for (R_xlen_t i = 0, count = XLENGTH(labels); i < count; i++) {
    if (strchr(CHAR(texts[i]), '#') != NULL) return 1;
  }
  return 0;
}

static void put_phylo(Buffer *buffer, SEXP tree, SEXP shared_labels, int needs) {
  SEXP labels = Rf_isNull(shared_labels) ? part(tree, "tip.label") : shared_labels;
  int is_labelled = needs == EVERYTHING || may_be_network(labels);
  put_as(buffer, part(tree, "edge"), INTSXP);
  put_head(buffer, 'I', 1);
  put_int(buffer, Rf_length(labels));
  put_as(buffer, is_labelled ? labels : R_NilValue, STRSXP);
  put_as(buffer, is_labelled ? part(tree, "node.label") : R_NilValue, STRSXP);
  put_value(buffer, needs == EVERYTHING ? part(tree, "phylobal.notes") : R_NilValue);
  put_as(buffer, needs >= LENGTHS ? part(tree, "edge.length") : R_NilValue, REALSXP);
  put_as(buffer, part(tree, "root.edge"), REALSXP);
}

/* A batch holds a list as held() makes it, and the first tree, the needs and the most trees. */
void put_batch(Buffer *buffer, SEXP batch) {
  SEXP held = VECTOR_ELT(batch, 0), trees = part(held, "trees"), labels = part(held, "labels");
  SEXP names = part(held, "names"), keys = part(held, "keys");
  const int *wanted = INTEGER_RO(VECTOR_ELT(batch, 1));
  int first = wanted[0], needs = wanted[1], most = wanted[2], count = 0;
  put_head(buffer, 'L', 0);
  size_t start = buffer->size;
  while (count < most && first + count < XLENGTH(trees) && buffer->size - start < BATCH_BYTES) {
    int at = first + count++;
    SEXP tree = VECTOR_ELT(trees, at);
    put_head(buffer, 'L', TYPEOF(tree) == STRSXP ? 3 : 9);
    put_text(buffer, STRING_ELT(names, at));
    put_text(buffer, STRING_ELT(keys, at));
    if (TYPEOF(tree) == STRSXP) {
      put_value(buffer, tree);
    } else {
      put_phylo(buffer, tree, labels, needs);
    }
  }
  set_int(buffer, start - sizeof(int), count);
}

static int is_phylo(SEXP tree) {
  if (TYPEOF(tree) != VECSXP || !Rf_inherits(tree, "phylo") || Rf_inherits(tree, "evonet")) {
    return 0;
  }
  SEXP edge = part(tree, "edge");
  return Rf_isMatrix(edge) && Rf_isNumeric(edge) && Rf_ncols(edge) == 2;
}

SEXP are_phylo(SEXP list) {
  SEXP found = PROTECT(Rf_allocVector(LGLSXP, XLENGTH(list)));
  for (R_xlen_t i = 0; i < XLENGTH(list); i++) LOGICAL(found)[i] = is_phylo(VECTOR_ELT(list, i));
  UNPROTECT(1);
  return found;
}
