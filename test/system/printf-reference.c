/* Reads lines of "type TAB format TAB width TAB precision TAB value" and prints each with glibc's printf.
   The format always takes the width and the precision through the stars that the line says it has. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PRINT(value)                                                \
  (*width && *precision ? printf(format, atoi(width), atoi(precision), value) \
   : *width             ? printf(format, atoi(width), value)        \
   : *precision         ? printf(format, atoi(precision), value)    \
                        : printf(format, value))

int main(void) {
  char line[1024];
  while (fgets(line, sizeof line, stdin)) {
    char *rest = line;
    const char *type = strsep(&rest, "\t"), *format = strsep(&rest, "\t");
    const char *width = strsep(&rest, "\t"), *precision = strsep(&rest, "\t"), *value = strsep(&rest, "\n");
    unsigned long long bits = strtoull(value, NULL, 10);
    double real;
    memcpy(&real, &bits, sizeof real);
    if (*type == 'i') PRINT((int)bits);
    if (*type == 'l') PRINT(bits);
    if (*type == 'f') PRINT(real);
    if (*type == 's') PRINT(value);
    putchar('\n');
  }
  return 0;
}
