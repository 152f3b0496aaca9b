package format

import "slices"

// palette is light enough for black text.
var palette = []string{"#cfe3fb", "#fbd3cf", "#d5efd0", "#fde3b8", "#e4d8f6", "#c9eeec", "#f7d6ea", "#eeeebb", "#e2ddd5"}

// usualFields keep the first colours of the palette in every picture.
var usualFields = []string{"vf", "cf", "mf", "vc", "nf"}

// fieldColours gives any other field one of the remaining colours.
func fieldColours(fields []string) map[string]string {
	colours := map[string]string{}
	spare, used := palette[len(usualFields):], 0
	for _, name := range fields {
		if i := slices.Index(usualFields, name); i >= 0 {
			colours[name] = palette[i]
		} else if name != "" && colours[name] == "" {
			colours[name] = spare[used%len(spare)]
			used++
		}
	}
	return colours
}
