@import parsemark.internal.app.layout.Words
@param parsemark.internal.checker.explain.Argument message
@for(var piece : Words.pieces(message))@if(piece.formula())<span class="${Words.classOf(piece)}" translate="no">${piece.text()}</span>@else${piece.text()}@endif@endfor