package ccg_test

import (
	"fmt"
	"log"

	"github.com/vorfeld/vorfeld/ccg"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func ExampleRules_Combine() {
	rules := must(ccg.LoadRules("steedman", 2))
	fmt.Println(rules.Combine(must(ccg.ParseCategory(`A/B`)), must(ccg.ParseCategory(`B\C`))))
	// Output: [{A\C >Bx}]
}

func ExampleRules_Invert() {
	rules := must(ccg.LoadRules("application", 0))
	var missing ccg.Category
	fmt.Println(must(rules.Invert(must(ccg.ParseCategory(`S`)), must(ccg.ParseCategory(`NP`)), missing)))
	// Output: [{S\NP <}]
}

func ExampleParseRules() {
	rules := must(ccg.ParseRules("modifiers", `TYPE = M  OPERANDS = X1/1X1, X1  RESULT = X1  VARIATIONS = {>, <}`, 2))
	fmt.Println(rules.Combine(must(ccg.ParseCategory(`N/N`)), must(ccg.ParseCategory(`N`))))
	// Output: [{N >M}]
}

func ExampleParseCategory() {
	fmt.Println(must(ccg.ParseCategory(`S[dcl]\NP/NP`)).PMB())
	_, err := ccg.ParseCategory(`(S\NP/NP`)
	fmt.Println(err)
	// Output:
	// (s:dcl\np)/np
	// (S\NP/NP: column 1: this ( is never closed
}
