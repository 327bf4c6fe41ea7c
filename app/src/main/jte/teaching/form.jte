@import parsemark.internal.app.teaching.*
@param StaffView staffView
@param String action
@param gg.jte.Content content
@param String css = "card stack"
@param boolean upload = false
<form method="post" action="${action}" class="${css}" enctype="${upload ? "multipart/form-data" : null}">
  @template.layout.csrf(frame = staffView.frame())
  ${content}
</form>
