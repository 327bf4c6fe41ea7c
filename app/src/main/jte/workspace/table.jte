@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.app.drawing.Typeset
@import parsemark.internal.app.workspace.PageLimits
@param parsemark.internal.checker.task.Table table
@param String label
@if(PageLimits.fitsPage(table))
  <div class="scroll" tabindex="0" role="group" aria-label="${label}">
    <table class="ruled written">
      <thead>
        <tr>
          @for(var heading :  table.header())
            @if(heading.text().isBlank())<td></td>@else<th scope="col">@template.layout.words(message = heading)</th>@endif
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(var row : table.rows())
          <tr>
            @for(int i = 0; i < row.size(); i++)
              @if(i == 0 && !row.get(0).isBlank())<th scope="row">${Typeset.rule(row.get(i))}</th>@else<td>${Typeset.rule(row.get(i))}</td>@endif
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
@else
  <p class="hint">${say("workspace.large-table", table.rows().size())}</p>
@endif
