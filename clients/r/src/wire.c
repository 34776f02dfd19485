#include "wire.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { MISSING_TEXT = -1, SAME_TEXT = -2 };

char *buffer_room(Buffer *buffer, size_t count) {
  if (buffer->size + count > buffer->capacity) {
    size_t capacity = 2 * (buffer->size + count);
    char *bytes = realloc(buffer->bytes, capacity);
    if (bytes == NULL) Rf_error("phylobal is out of memory");
    buffer->bytes = bytes;
    buffer->capacity = capacity;
  }
  return buffer->bytes + buffer->size;
}

static void put_bytes(Buffer *buffer, const void *bytes, size_t count) {
  if (count == 0) return;
  if (buffer->size + count > INT_MAX) Rf_error("an argument of over 2 GB must be given as a file");
  memcpy(buffer_room(buffer, count), bytes, count);
  buffer->size += count;
}

void put_int(Buffer *buffer, int value) { put_bytes(buffer, &value, sizeof value); }

void set_int(Buffer *buffer, size_t place, int value) {
  memcpy(buffer->bytes + place, &value, sizeof value);
}

void put_head(Buffer *buffer, char kind, R_xlen_t count) {
  put_bytes(buffer, &kind, 1);
  put_int(buffer, (int)count);
}

/* Unmarked text goes as it is, since in the C locale R does not know what its bytes mean. */
static int put_characters(Buffer *buffer, SEXP text) {
  if (text == NA_STRING) return MISSING_TEXT;
  const char *bytes = Rf_getCharCE(text) == CE_LATIN1 ? Rf_translateCharUTF8(text) : CHAR(text);
  size_t length = strlen(bytes);
  put_bytes(buffer, bytes, length);
  return (int)length;
}

static void put_texts(Buffer *buffer, const SEXP *texts, R_xlen_t count) {
  put_head(buffer, 'T', count);
  size_t lengths = buffer->size;
  buffer_room(buffer, count * sizeof(int));
  buffer->size += count * sizeof(int);
  for (R_xlen_t i = 0; i < count; i++) {
    set_int(buffer, lengths + i * sizeof(int), put_characters(buffer, texts[i]));
  }
}

void put_text(Buffer *buffer, SEXP text) { put_texts(buffer, &text, 1); }

static void put_list(Buffer *buffer, SEXP list) {
  SEXP names = Rf_getAttrib(list, R_NamesSymbol);
  put_head(buffer, Rf_isNull(names) ? 'L' : 'M', XLENGTH(list));
  if (!Rf_isNull(names)) put_value(buffer, names);
  for (R_xlen_t i = 0; i < XLENGTH(list); i++) put_value(buffer, VECTOR_ELT(list, i));
}

void put_value(Buffer *buffer, SEXP value) {
  switch (TYPEOF(value)) {
    case LGLSXP:
      put_head(buffer, 'B', XLENGTH(value));
      put_bytes(buffer, LOGICAL_RO(value), XLENGTH(value) * sizeof(int));
      break;
    case INTSXP:
      put_head(buffer, 'I', XLENGTH(value));
      put_bytes(buffer, INTEGER_RO(value), XLENGTH(value) * sizeof(int));
      break;
    case REALSXP:
      put_head(buffer, 'D', XLENGTH(value));
      put_bytes(buffer, REAL_RO(value), XLENGTH(value) * sizeof(double));
      break;
    case STRSXP:
      put_texts(buffer, STRING_PTR_RO(value), XLENGTH(value));
      break;
    case VECSXP:
      if (Rf_inherits(value, "phylobal_batch")) {
        put_batch(buffer, value);
      } else {
        put_list(buffer, value);
      }
      break;
    default:
      put_head(buffer, 'N', 0);
  }
}

void put_frame(Buffer *buffer, SEXP value) {
  buffer->size = 0;
  put_bytes(buffer, MARK, 4);
  put_int(buffer, 0);
  put_value(buffer, value);
  set_int(buffer, 4, (int)(buffer->size - HEADER_BYTES));
}

static void take_bytes(const char **at, void *target, size_t count) {
  if (count > 0) memcpy(target, *at, count);
  *at += count;
}

static SEXP take_texts(const char **at, int count) {
  SEXP texts = PROTECT(Rf_allocVector(STRSXP, count));
  const char *lengths = *at;
  *at += count * sizeof(int);
  for (int i = 0; i < count; i++) {
    int length;
    take_bytes(&lengths, &length, sizeof length);
    if (length >= 0) {
      SET_STRING_ELT(texts, i, Rf_mkCharLenCE(*at, length, CE_UTF8));
      *at += length;
    } else {
      SET_STRING_ELT(texts, i, length == SAME_TEXT ? STRING_ELT(texts, i - 1) : NA_STRING);
    }
  }
  UNPROTECT(1);
  return texts;
}

static SEXP take_list(const char **at, int count, int is_named) {
  SEXP list = PROTECT(Rf_allocVector(VECSXP, count));
  if (is_named) {
    Rf_setAttrib(list, R_NamesSymbol, PROTECT(take_value(at)));
    UNPROTECT(1);
  }
  for (int i = 0; i < count; i++) SET_VECTOR_ELT(list, i, take_value(at));
  UNPROTECT(1);
  return list;
}

SEXP take_value(const char **at) {
  char kind = *(*at)++;
  int count;
  SEXP numbers;
  take_bytes(at, &count, sizeof count);
  switch (kind) {
    case 'B':
    case 'I':
      numbers = Rf_allocVector(kind == 'B' ? LGLSXP : INTSXP, count);
      take_bytes(at, INTEGER(numbers), count * sizeof(int));
      return numbers;
    case 'D':
      numbers = Rf_allocVector(REALSXP, count);
      take_bytes(at, REAL(numbers), count * sizeof(double));
      return numbers;
    case 'T':
      return take_texts(at, count);
    case 'L':
    case 'M':
      return take_list(at, count, kind == 'M');
    default:
      return R_NilValue;
  }
}
