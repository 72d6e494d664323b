// flags: --std classic
// Classes in any order, overriding, and fields that hide one another.
class Main {
    public static void main(String[] args) {
        Animal pet;
        pet = new Puppy();
        System.out.println(pet.setUp(3)); // expect: 3
        System.out.println(pet.legs()); // expect: 104
        System.out.println(pet.age()); // expect: 0
        System.out.println(new Animal().older(pet).age()); // expect: 0
    }
}
class Puppy extends Dog {
    public int legs() { int age; age = 100; return age + 4; }
}
class Dog extends Animal {
    int age;
    public int age() { return age; }
}
class Animal {
    int age;
    public int setUp(int years) { age = years; return age; }
    public int legs() { return 0; }
    public int age() { return age; }
    public int hashCode() { return 1; }
    public Animal older(Animal other) {
        Animal result;
        if (this.age() < other.age()) result = other; else result = this;
        return result;
    }
}
