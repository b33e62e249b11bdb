package view

import (
	"fmt"
	"strings"

	"iwip/workbench/internal/tex"
)

// LaTeX writes a document as a fragment that needs the packages amsmath, amssymb and, for figures, tikz.
func LaTeX(block Block) string {
	w := &latexWriter{}
	Group{block}.latex(w)
	return w.String()
}

type latexWriter struct{ strings.Builder }

func (w *latexWriter) paragraph(source string) {
	fmt.Fprintf(w, "\\par\\smallskip\\noindent %s\\par\n", source)
}

func (g Group) latex(w *latexWriter) {
	for _, b := range cutBlocks(g) {
		b.latex(w)
	}
}

func (r Row) latex(w *latexWriter)       { Group(r).latex(w) }
func (e Either) latex(w *latexWriter)    { Group{e.Rich}.latex(w) }
func (p Paragraph) latex(w *latexWriter) { w.paragraph(tex.Text(prose(string(p)))) }
func (n Note) latex(w *latexWriter)      { w.paragraph(`{\small ` + tex.Text(prose(string(n))) + `}`) }
func (l Legend) latex(w *latexWriter)    { Note(l).latex(w) }
func (c Code) latex(w *latexWriter)      { Verbatim(c.cut()).latex(w) }

func (v Verbatim) latex(w *latexWriter) {
	w.WriteString("\\begin{flushleft}\n" + codeLines(string(v)) + "\n\\end{flushleft}\n")
}

func codeLines(code string) string {
	lines := strings.Split(strings.TrimRight(code, "\n"), "\n")
	for i, line := range lines {
		lines[i] = `\mbox{}` + tex.Code(line)
	}
	return strings.Join(lines, "\\\\\n")
}

func (h Heading) latex(w *latexWriter) {
	fmt.Fprintf(w, "\\par\\medskip\\noindent\\textbf{%s}\\par\\nopagebreak\n", tex.Text(oneLine(string(h))))
}

func (c Card) latex(w *latexWriter) {
	Heading(c.Title).latex(w)
	if c.Subject != "" {
		Code(c.Subject).latex(w)
	}
	Group(c.Body).latex(w)
}

func (d Details) latex(w *latexWriter) { Card{Title: d.Summary, Body: d.Body}.latex(w) }

func (f Figure) latex(w *latexWriter) {
	fmt.Fprintf(w, "\\begin{center}\n%s\\par{\\small %s}\n\\end{center}\n", f.Draw().TikZ(), tex.Text(oneLine(f.Caption)))
}

// list writes an environment of items, which LaTeX does not allow to be empty.
func (w *latexWriter) list(environment string, items []string) {
	if len(items) > 0 {
		fmt.Fprintf(w, "\\begin{%s}\\raggedright\n%s\\end{%[1]s}\n", environment, strings.Join(items, ""))
	}
}

func item(label, source string) string {
	return fmt.Sprintf("\\item[%s] %s\n", tex.Text(label), source)
}

func (f Facts) latex(w *latexWriter) {
	var items []string
	for _, fact := range f.cut() {
		value := tex.Text(prose(fact.Value))
		if fact.Code {
			value = codeLines(Code(fact.Value).cut())
		}
		items = append(items, item(oneLine(fact.Key), value))
	}
	w.list("description", items)
}

func (c Checklist) latex(w *latexWriter) {
	var items []string
	for _, check := range c.cut() {
		items = append(items, item(check.Status.sign(), tex.Text(prose(strings.TrimSuffix(check.Claim+": "+check.Detail, ": ")))))
	}
	w.list("itemize", items)
}

func (t Table) latex(w *latexWriter) {
	if t = t.cut(); len(t.Columns) == 0 {
		return
	}
	w.WriteString("\\begin{center}\\small\n\\begin{tabular}{" + t.alignment() + "}\n")
	row := func(cells []string, body bool) {
		sources := make([]string, len(cells))
		for j, cell := range cells {
			if sources[j] = tex.Text(cell); body && t.Columns[j].Kind == Symbols {
				sources[j] = tex.Code(cell)
			}
		}
		w.WriteString(strings.Join(sources, " & ") + " \\\\\n")
	}
	if titles := t.titles(); titles != nil {
		row(titles, false)
		w.WriteString("\\hline\n")
	}
	for _, cells := range t.Rows {
		row(cells, true)
	}
	w.WriteString("\\end{tabular}\n\\end{center}\n")
}

// alignment lets the columns with long cells share what the others leave of the line.
func (t Table) alignment() string {
	const long = 30
	widths := make([]int, len(t.Columns))
	room, wide := pageWidth, 0
	for j, column := range t.Columns {
		widths[j] = width(column.Title)
		for _, row := range t.Rows {
			widths[j] = max(widths[j], width(row[j]))
		}
		if room -= 3; widths[j] > long {
			wide++
		} else {
			room -= widths[j]
		}
	}
	spec := ""
	for j, column := range t.Columns {
		if widths[j] > long {
			spec += fmt.Sprintf(`p{%.2f\linewidth}`, max(float64(room)/float64(wide*pageWidth), 0.15))
		} else {
			spec += [...]string{Words: "l", Numbers: "r", Symbols: "l"}[column.Kind]
		}
	}
	return spec
}
