@import parsemark.internal.app.layout.Notice
@import parsemark.internal.app.roster.*
@param Roster roster
@param Entry row
@param boolean lmsIds
!{java.util.List<Entry.Option> options = row.options();}
<tr class="${row.isTaken() ? null : "left-out"}">
  <th scope="row" class="who">${row.person().name()} <span class="muted small">${row.person().id()}</span></th>
  <td class="decision">
    @if(options.size() > 1)
      <select name="line.${row.line()}" aria-label="What to do with line ${row.line()}">
        @for(Entry.Option option : options)
          <option value="${option.value()}" selected="${option.selected()}">@if(option.id().isEmpty())Leave out@else${roster.isEnrolled(option.id().get()) ? "Update" : "Add"}${options.size() > 2 ? " " + option.id().get() : ""}@endif</option>
        @endfor
      </select>
    @endif
    @if(!row.isTaken() && options.stream().noneMatch(option -> option.selected() && option.id().isEmpty() && options.size() > 1))
      <span class="badge">Left out</span>
    @endif
    @for(Notice note : row.notes())
      <p class="small ${note.cssClass()}">${note.text()}</p>
    @endfor
  </td>
  <td>${row.person().email()}</td>
  @if(lmsIds)<td>${row.person().lmsId()}</td>@endif
  <td class="number">${row.line()}</td>
</tr>
