// Library parses sentences from Go, and prints each one's best reading as brackets.
//
//	go run ./examples/library german "Den Roman hat der Mann gelesen."
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"
	"time"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/grammars"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 3 {
		log.Fatal("usage: library GRAMMAR SENTENCE...")
	}
	parser, err := grammars.Open(os.Args[1], grammars.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, sentence := range os.Args[2:] {
		if err := show(parser, sentence); err != nil {
			log.Fatal(err)
		}
	}
}

func show(parser derivation.Parser, sentence string) error {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	result, err := parser.Parse(ctx, sentence)
	if err != nil {
		return err
	}
	fmt.Printf("%s: %s, readings: %s\n", sentence, result.Status, result.Readings())
	if result.Forest == nil {
		return nil
	}
	for reading, err := range result.Forest.Derivations(ctx) {
		if err != nil {
			return err
		}
		fmt.Println(brackets(reading.Tree))
		break
	}
	return nil
}

func brackets(tree *derivation.Tree) string {
	parts := []string{tree.Label}
	if len(tree.Children) == 0 {
		parts = append(parts, tree.Word)
	}
	for _, child := range tree.Children {
		parts = append(parts, brackets(child))
	}
	return "[" + strings.Join(parts, " ") + "]"
}
