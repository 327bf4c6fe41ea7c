@param String key
@param gg.jte.Content part
<%-- A sentence with markup, such as a link, in the place of its argument. --%>
!{var words = parsemark.internal.app.layout.Words.around(key);}
${words.before()}${part}${words.after()}
