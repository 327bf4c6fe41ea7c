@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.app.workspace.*
@param PersonalSheet personal
@param String task
@param java.util.List<String> texts
@for(String text : texts)
  !{String which = "." + Answers.hash(text) + "." + task; String action = personal.url("") + "#task-" + task;}
  <div class="notice warning other-version">
    <p>${say("workspace.versions.both")}</p>
    <pre tabindex="0">${text}</pre>
    <div class="actions">
      <button class="small" name="action" value="${DraftView.TAKE + which}" formaction="${action}">${say("workspace.versions.take")}</button>
      <button class="small" name="action" value="${DraftView.DISCARD + which}" formaction="${action}">${say("workspace.versions.keep")}</button>
    </div>
  </div>
@endfor
