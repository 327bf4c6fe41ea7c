@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.accounts.UnsentForm unsent
@param boolean primary
<form method="post" action="${unsent.action()}" class="stack">
  @template.layout.csrf(frame = frame, author = unsent.author())
  @for(var field : unsent.fields())
    <input type="hidden" name="${field.getKey()}" value="${field.getValue()}">
  @endfor
  @if(!unsent.lostFiles().isEmpty())
    <p class="notice warning">${say("accounts.unsent.files", String.join(", ", unsent.lostFiles()))}</p>
  @endif
  <button class="${primary ? "primary" : null}">${say("accounts.unsent.send")}</button>
  <details>
    <summary>${say("accounts.unsent.show")}</summary>
    @for(var field : unsent.typed())
      <p class="small muted">${field.getKey()}</p>
      <pre>${field.getValue()}</pre>
    @endfor
  </details>
</form>
