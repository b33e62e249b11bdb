package view

import "context"

// Figures returns the figures of a document in order, folded or not.
func Figures(block Block) []Figure {
	var figures []Figure
	replaceFigures(block, func(f Figure) Figure {
		figures = append(figures, f)
		return f
	})
	return figures
}

// Drawn returns the document with its pictures made. That is the slow part of [HTML] and [LaTeX], and here
// it can be interrupted.
func Drawn(ctx context.Context, block Block) (Block, error) {
	var err error
	drawn := replaceFigures(block, func(f Figure) Figure {
		if err = ctx.Err(); err == nil {
			picture := f.Draw()
			f.Draw = func() Picture { return picture }
		}
		return f
	})
	return drawn, err
}

func replaceFigures(block Block, replace func(Figure) Figure) Block {
	all := func(blocks []Block) []Block {
		replaced := make([]Block, len(blocks))
		for i, b := range blocks {
			replaced[i] = replaceFigures(b, replace)
		}
		return replaced
	}
	switch b := block.(type) {
	case Figure:
		return replace(b)
	case Group:
		return Group(all(b))
	case Row:
		return Row(all(b))
	case Either:
		return Either{replaceFigures(b.Rich, replace), b.Plain}
	case Card:
		b.Body = all(b.Body)
		return b
	case Details:
		b.Body = all(b.Body)
		return b
	}
	return block
}
