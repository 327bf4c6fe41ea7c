@import parsemark.internal.app.workspace.*
@param Desk desk
@param String task
@param java.util.List<String> texts
@for(String text : texts)
  !{String which = "." + Answers.hash(text) + "." + task; String action = desk.url("") + "#task-" + task;}
  <div class="notice warning other-version">
    <p>This answer was also changed in another tab or on another device. Both versions are kept until you choose. The other one is:</p>
    <pre tabindex="0">${text}</pre>
    <div class="actions">
      <button class="small" name="action" value="${DraftView.TAKE + which}" formaction="${action}">Use this version instead</button>
      <button class="small" name="action" value="${DraftView.DISCARD + which}" formaction="${action}">Keep the answer above</button>
    </div>
  </div>
@endfor
