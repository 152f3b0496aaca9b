package grammars_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vorfeld/vorfeld/grammars"
)

func ExampleOpen() {
	parser, err := grammars.Open("fragment", grammars.Options{})
	if err != nil {
		log.Fatal(err)
	}
	ctx := context.Background()
	result, err := parser.Parse(ctx, "Seiner Freundin liess er ihn helfen.")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Readings())
	for reading, err := range result.Forest.Derivations(ctx) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(reading.Fields)
	}
	// Output:
	// parsed 1
	// [vf vf cf mf mf vc]
}
