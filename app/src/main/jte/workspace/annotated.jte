@import parsemark.internal.app.drawing.*
@import parsemark.internal.app.layout.Words
@import parsemark.internal.app.workspace.*
@import parsemark.internal.checker.explain.Message
@param AnnotatedAnswer answer
@param String empty
@param boolean typed
@if(answer.header().isEmpty())
  <ol class="typed" hidden="${answer.rows().isEmpty()}">
    @for(int i = 0; i < answer.rows().size(); i++)
      !{AnnotatedAnswer.Row row = answer.rows().get(i);}
      <li class="${answer.hasGapBefore(i) ? "after-gap" : null}">
        <div class="line ${row.flaw().cssClass()}">
          <span class="rule-number" aria-hidden="true">${row.label()}</span>
          <code>@for(var piece : row.pieces())@if(piece.flaw() == Flaw.NONE)${piece.text()}@else<mark class="${piece.flaw().cssClass()}">${piece.text()}</mark>@endif@endfor</code>
          @template.workspace.sign(flaw = row.flaw())
        </div>
        @template.workspace.notes(notes = row.notes(), empty = empty, typed = typed)
      </li>
    @endfor
  </ol>
@else
  <div class="scroll annotated" tabindex="0" role="group" aria-label="${Words.text(Message.of("marks.your-table"))}">
    <table class="ruled written">
      <thead>
        <tr>@for(var heading :  answer.header())@if(heading.text().isBlank())<td></td>@else<th scope="col">@template.layout.words(message = heading)</th>@endif@endfor</tr>
      </thead>
      <tbody>
        @for(AnnotatedAnswer.Row row : answer.rows())
          !{boolean inCells = row.pieces().stream().anyMatch(piece -> piece.flaw() != Flaw.NONE);}
          <tr>
            <th scope="row" class="${inCells ? null : row.flaw().cssClass()}">${row.label()}@template.workspace.sign(flaw = inCells ? Flaw.NONE : row.flaw())</th>
            @for(var cell : row.pieces())
              <td class="${cell.flaw().cssClass()}">${Typeset.rule(cell.text())}@template.workspace.sign(flaw = cell.flaw())</td>
            @endfor
          </tr>
          @if(!row.notes().isEmpty())
            <tr class="notes"><td colspan="${answer.header().size()}">@template.workspace.notes(notes = row.notes(), empty = empty, typed = typed)</td></tr>
          @endif
        @endfor
      </tbody>
    </table>
  </div>
@endif
@if(!answer.elsewhere().isEmpty())
  <div>@template.workspace.notes(notes = answer.elsewhere(), empty = empty, typed = typed)</div>
@endif
