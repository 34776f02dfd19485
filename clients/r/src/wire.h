/* R's values as frames, which the Java class Wire describes. R runs on little-endian machines. */
#ifndef PHYLOBAL_WIRE_H
#define PHYLOBAL_WIRE_H

#define R_NO_REMAP
#include <Rinternals.h>

/* A frame starts with these four bytes, and its length in four more. */
#define MARK "\0PB\1"
#define HEADER_BYTES 8

typedef struct {
  char *bytes;
  size_t size;
  size_t capacity;
} Buffer;

/* Makes room for more bytes, and returns where they go. */
char *buffer_room(Buffer *buffer, size_t count);

void put_frame(Buffer *buffer, SEXP value);

/* Reads the value at a place, which is moved past it. */
SEXP take_value(const char **at);

void put_value(Buffer *buffer, SEXP value);
void put_head(Buffer *buffer, char kind, R_xlen_t count);
void put_int(Buffer *buffer, int value);
void put_text(Buffer *buffer, SEXP text);
void set_int(Buffer *buffer, size_t place, int value);

/* Writes some of the trees of a list of class phylobal_batch. */
void put_batch(Buffer *buffer, SEXP batch);

/* Returns which elements of a list can go into a batch as they are. */
SEXP are_phylo(SEXP list);

#endif
