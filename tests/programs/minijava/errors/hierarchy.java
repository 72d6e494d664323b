class First extends Third { } // expect error: "First" inherits from itself
class Second extends First { }
class Third extends Second { }
class Below extends Second { }
class Own extends Own { } // expect error: "Own" inherits from itself
interface Ping extends Pong { } // expect error: "Ping" inherits from itself
interface Pong extends Ping { }
interface Marker { }
final class Leaf { }
class Leaf { } // expect error: the class "Leaf" is already declared
class Twig extends Leaf { } // expect error: cannot extend Leaf, which is final
class Text extends String { } // expect error: cannot extend String
class Extender extends Marker { } // expect error: a class cannot extend the interface Marker
class Implementer implements Leaf { } // expect error: expected an interface
class Twice implements Marker, Marker { } // expect error: listed twice
