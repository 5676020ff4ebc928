#include <drinfeld.h>
#include <stdio.h>
#define TRY(call) if ((call) != DRINFELD_OK) return fprintf(stderr, "%s\n", drinfeld_error_message()), 1
#define PRINT(to_text, x) { char *s; TRY(to_text(x, NULL, &s)); puts(s); drinfeld_text_free(s); }
int main(void) {
  drinfeld_base_field *f3; TRY(drinfeld_base_field_prime(3, &f3));
  drinfeld_field *k;       TRY(drinfeld_field_parse_absolute(f3, "z^16-z^7-z^6-z^4-z^3-z^2+z-1", "", NULL, &k));
  drinfeld_ore *phi_t;     TRY(drinfeld_ore_parse(k, "z^5380840*(t^2 + 1) + t", NULL, NULL, &phi_t));
  drinfeld_module *phi;    TRY(drinfeld_module_new(phi_t, &phi));
  drinfeld_submodule *m;   TRY(drinfeld_module_points(phi, NULL, &m)); PRINT(drinfeld_submodule_to_text, m)
  drinfeld_element_list x; TRY(drinfeld_submodule_generators(m, NULL, &x));
  for (uint64_t i = 0; i < x.length; i++) PRINT(drinfeld_element_to_text, x.items[i])
  drinfeld_element_list_free(&x); drinfeld_submodule_free(m); drinfeld_module_free(phi);
  drinfeld_ore_free(phi_t); drinfeld_field_free(k); drinfeld_base_field_free(f3);
}
