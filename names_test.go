package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"iwip/internal/corpus"
	"iwip/workbench"
)

var (
	goName = regexp.MustCompile("`([a-z]+(?:\\.\\w+){1,2})`")
	magic  = regexp.MustCompile("`%([a-z]+)`")
)

// TestDocsNameWhatExists checks the functions, tests and commands in the pages that lead into the code.
func TestDocsNameWhatExists(t *testing.T) {
	declared, session := declarations(t), workbench.NewSession()
	for _, page := range []string{"docs/paper.md", "docs/architecture.md"} {
		text := string(corpus.Must(os.ReadFile(page)))
		names, magics := goName.FindAllStringSubmatch(text, -1), magic.FindAllStringSubmatch(text, -1)
		if len(names) == 0 || len(magics) == 0 {
			t.Errorf("%s: found no names to check", page)
		}
		for _, name := range names {
			if !declared[name[1]] {
				t.Errorf("%s names %s, which is not declared", page, name[1])
			}
		}
		for _, name := range magics {
			if err := session.Execute(t.Context(), "%help "+name[1], discard{}); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}

// declarations returns the module's functions, types and methods, as directory.Name and directory.Type.Name.
func declarations(t *testing.T) map[string]bool {
	t.Helper()
	declared := map[string]bool{}
	for _, top := range []string{"algo", "workbench", "kernel"} {
		err := filepath.WalkDir(top, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") {
				return err
			}
			prefix := filepath.Base(filepath.Dir(path)) + "."
			for node := range ast.Preorder(corpus.Must(parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution))) {
				switch node := node.(type) {
				case *ast.TypeSpec:
					declared[prefix+node.Name.Name] = true
				case *ast.FuncDecl:
					receiver := ""
					if node.Recv != nil {
						receiver = strings.TrimPrefix(types.ExprString(node.Recv.List[0].Type), "*") + "."
					}
					declared[prefix+receiver+node.Name.Name] = true
				}
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return declared
}
